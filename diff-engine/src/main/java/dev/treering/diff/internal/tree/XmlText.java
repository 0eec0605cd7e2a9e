package dev.treering.diff.internal.tree;

import dev.treering.diff.internal.format.ControlCharacters;

/** Escapes values so that an XML parser gives them back unchanged. */
public final class XmlText {
  private XmlText() {}

  /** Escapes a value for use as content. */
  public static String escape(String value) {
    return withControlsAsReferences(
        value.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"));
  }

  /** Escapes a value for use between double quotes. */
  public static String escapeAttribute(String value) {
    return escapeUnquoted(value).replace("\"", "&quot;");
  }

  /** Returns an attribute with its leading space, in whichever quotes need less escaping. */
  public static String attribute(String name, String value) {
    return value.indexOf('"') >= 0 && value.indexOf('\'') < 0
        ? ' ' + name + "='" + escapeUnquoted(value) + '\''
        : ' ' + name + "=\"" + escapeAttribute(value) + '"';
  }

  /** Returns a namespace declaration with its leading space. */
  public static String declaration(String prefix, String uri) {
    return attribute(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, uri);
  }

  private static String escapeUnquoted(String value) {
    return withControlsAsReferences(value.replace("&", "&amp;").replace("<", "&lt;"))
        .replace("\t", "&#9;")
        .replace("\n", "&#10;");
  }

  /** A parser would change a carriage return, and a terminal would obey the others. */
  private static String withControlsAsReferences(String value) {
    StringBuilder out = new StringBuilder(0);
    int copied = 0;
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c == '\r' || (c >= 0x7F && ControlCharacters.includes(c))) {
        out.append(value, copied, i).append("&#").append((int) c).append(';');
        copied = i + 1;
      }
    }
    return copied == 0 ? value : out.append(value, copied, value.length()).toString();
  }
}
