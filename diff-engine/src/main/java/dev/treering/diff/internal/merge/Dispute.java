package dev.treering.diff.internal.merge;

import dev.treering.diff.Conflict.Kind;
import dev.treering.diff.Merge;
import dev.treering.diff.internal.tree.XmlText;
import org.jspecify.annotations.Nullable;

/**
 * A conflict that cannot be marked where it is, because no element may stand there. It is written
 * as the first child of the nearest element, with each side's value as text.
 *
 * @param attribute the attribute's name, if the dispute is about one
 * @param ours our value, or null if we deleted it
 */
record Dispute(
    Kind kind, @Nullable String attribute, @Nullable String ours, @Nullable String theirs) {
  static final String BETWEEN = "</treering:ours><treering:theirs>";
  static final String CLOSE = "</treering:theirs></treering:conflict>";

  /** Returns the markup that comes before our side of any conflict. */
  static String open(Kind kind) {
    return start(kind) + "><treering:ours>";
  }

  String xml() {
    return start(kind)
        + (attribute == null ? "" : XmlText.attribute("name", attribute))
        + '>'
        + side("ours", ours)
        + side("theirs", theirs)
        + "</treering:conflict>";
  }

  private static String start(Kind kind) {
    return "<treering:conflict"
        + XmlText.declaration("treering", Merge.NAMESPACE)
        + XmlText.attribute("kind", kind.label());
  }

  private static String side(String name, @Nullable String value) {
    return value == null
        ? "<treering:" + name + " deleted=\"true\"/>"
        : "<treering:" + name + '>' + XmlText.escape(value) + "</treering:" + name + '>';
  }
}
