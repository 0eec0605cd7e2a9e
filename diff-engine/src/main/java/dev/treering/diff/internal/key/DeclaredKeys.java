package dev.treering.diff.internal.key;

import dev.treering.diff.TreeringException;
import dev.treering.diff.internal.path.NodePath;
import dev.treering.diff.internal.tree.Name;
import dev.treering.diff.internal.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The keys that a rule gives. A key is one path with the record somewhere along it: {@code command}
 * in {@code command/proto/name}, and {@code item} in {@code channel/item/guid}. The record is the
 * step that has namesakes and one value below it, or else the last step but one.
 */
public final class DeclaredKeys {
  /**
   * A record's key.
   *
   * @param field the path from the record to the value
   * @param value the value without the space around it
   */
  public record Key(String field, String value) {}

  private record Split(NodePath record, NodePath field, boolean last) {}

  private final List<Split> splits = new ArrayList<>(0);

  /** Parses a rule's keys, and refuses one that does not name both a record and a field. */
  public DeclaredKeys(List<String> keys) {
    for (String key : keys) {
      NodePath path = NodePath.parse(key);
      int steps = path.steps().size();
      if (steps < 2) {
        throw new TreeringException(
            "the key '" + key + "' must name a record and what identifies it, as item/guid does");
      }
      for (int count = 1; count < steps; count++) {
        splits.add(new Split(path.head(count), path.tail(count), count == steps - 1));
      }
    }
  }

  public boolean isEmpty() {
    return splits.isEmpty();
  }

  /** Returns an element's key, if it is a record that has exactly one. */
  public @Nullable Key of(Tree tree, int element, boolean hasNamesakes) {
    for (Split split : splits) {
      if ((hasNamesakes || split.last()) && split.record().matches(tree, element)) {
        List<String> values = split.field().values(tree, element);
        if (values.size() == 1) {
          return new Key(spell(split.field(), tree, element), values.get(0).trim());
        }
      }
    }
    return null;
  }

  private static String spell(NodePath field, Tree tree, int record) {
    int node = field.select(tree, record)[0];
    Name attribute = field.selectsAttribute() ? field.attributesOf(tree, node).get(0).name() : null;
    return Field.path(tree, record, tree.isElement(node) ? node : tree.parent(node), attribute);
  }
}
