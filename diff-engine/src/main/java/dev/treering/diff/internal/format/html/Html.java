package dev.treering.diff.internal.format.html;

import dev.treering.diff.internal.format.ControlCharacters;

/** HTML being written, with a size past which the views stop adding content. */
final class Html {
  private final StringBuilder out = new StringBuilder();
  private final int maxCharacters;
  private boolean cut;

  Html(int maxCharacters) {
    this.maxCharacters = maxCharacters;
  }

  /** Adds markup, in which anything from a document has been through {@link #escape}. */
  Html tag(String markup) {
    out.append(markup);
    return this;
  }

  Html text(String text) {
    return tag(escape(text));
  }

  /** Asks whether more content may be added. A refusal is remembered, to tell the reader. */
  boolean hasRoom() {
    cut |= out.length() > maxCharacters;
    return !cut;
  }

  boolean wasCut() {
    return cut;
  }

  @Override
  public String toString() {
    return out.toString();
  }

  /** Escapes for an element's content or an attribute in double quotes. */
  static String escape(String text) {
    return ControlCharacters.spelledOut(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** Wraps markup in an element, unless there is none. */
  static String element(String name, String markup) {
    return markup.isEmpty() ? "" : "<" + name + ">" + markup + "</" + name + ">";
  }
}
