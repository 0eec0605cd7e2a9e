package dev.treering.diff.internal.delta;

import dev.treering.diff.internal.tree.Attribute;
import dev.treering.diff.internal.tree.CharData;
import dev.treering.diff.internal.tree.Name;
import dev.treering.diff.internal.tree.StartTag;
import dev.treering.diff.internal.tree.Tree;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds attributes by name. It remembers the last element, so a tag is read once for all its edits.
 */
final class AttributeValues {
  /** A value, and the range that spells it; -1 for a default from the DTD. */
  private record Entry(String value, int from, int to) {}

  private final Tree tree;
  private Map<String, Entry> entries = Map.of();
  private int known = Tree.NONE;

  AttributeValues(Tree tree) {
    this.tree = tree;
  }

  @Nullable String value(int element, Name name) {
    Entry entry = find(element, name);
    return entry == null ? null : entry.value();
  }

  /** Puts the attribute's spelling in the decoder, and returns false if it has none. */
  boolean decode(int element, Name name, CharData decoder) {
    Entry entry = find(element, name);
    if (entry == null || entry.from() < 0) {
      return false;
    }
    decoder.attribute(entry.from(), entry.to());
    return true;
  }

  private @Nullable Entry find(int element, Name name) {
    if (element != known) {
      known = element;
      entries = new HashMap<>();
      StartTag tag = tree.index().startTag(element);
      // The tree lists written attributes first and in order, without the declarations.
      int index = 0;
      for (Attribute attribute : tree.attributes(element)) {
        while (index < tag.count() && tag.isDeclaration(index)) {
          index++;
        }
        entries.put(
            attribute.name().expanded(),
            index < tag.count()
                ? new Entry(attribute.value(), tag.valueFrom(index), tag.valueTo(index))
                : new Entry(attribute.value(), -1, -1));
        index++;
      }
    }
    return entries.get(name.expanded());
  }
}
