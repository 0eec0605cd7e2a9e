package dev.treering.diff.internal.key;

import dev.treering.diff.internal.tree.Checksum;
import dev.treering.diff.internal.tree.Name;
import dev.treering.diff.internal.tree.Tree;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A value at a short path below a record: an attribute, or the text of an element with only text.
 *
 * @param id a hash of the path, the same in every record
 * @param value a hash of the value without the space around it
 * @param node the element that holds it
 * @param attribute the attribute, if it is one
 * @param depth 0 for the record's own attributes and text, 1 for its children's, and so on
 * @param repeated whether a step of the path has namesakes, so that it goes by position
 * @param leading whether it is the record's first field, or the first that is a child's text
 * @param codeLike whether it leads and is one short word that starts with a letter, as codes are
 * @param strength what its name suggests
 */
public record Field(
    long id,
    long value,
    int node,
    @Nullable Name attribute,
    int depth,
    boolean repeated,
    boolean leading,
    boolean codeLike,
    KeyStrength strength) {

  /** Returns a hash of the path and the value together. */
  public long signature() {
    return Checksum.mix(id, value);
  }

  /** Returns whether it belongs to the record itself, rather than to something inside it. */
  public boolean isDirect() {
    return !repeated && depth <= (attribute == null ? 1 : 0);
  }

  /** Orders fields that the data cannot tell apart: the higher, the likelier a key. */
  public int preference() {
    if (repeated) {
      return 0;
    }
    // An id further down is more likely that of something the record refers to.
    int named =
        switch (strength) {
          case ID -> isDirect() ? 9 : 5;
          case QUALIFIED_ID -> isDirect() ? 8 : 4;
          case NAME -> isDirect() ? 7 : 3;
          case LABEL -> isDirect() ? 2 : 0;
          case NONE -> 0;
        };
    return 2 * named + (leading ? 1 : 0);
  }

  /** Returns the path from the record, as a predicate spells it. */
  public String path(Tree tree, int record) {
    return path(tree, record, node, attribute);
  }

  static String path(Tree tree, int record, int node, @Nullable Name attribute) {
    StringBuilder path = new StringBuilder(attribute == null ? "" : "@" + attribute.qualified());
    for (int step = node; step > record; step = tree.parent(step)) {
      path.insert(0, tree.name(step).qualified() + (path.isEmpty() ? "" : "/"));
    }
    return path.isEmpty() ? "." : path.toString();
  }

  /** Returns the value without the space around it. */
  public String text(Tree tree) {
    String text = attribute == null ? tree.stringValue(node) : tree.attribute(node, attribute);
    return Objects.requireNonNullElse(text, "").trim();
  }
}
