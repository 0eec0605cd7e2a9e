package dev.treering.diff.internal.tree;

/** Escapes values so that an XML parser gives them back unchanged. */
public final class XmlText {
  private XmlText() {}

  /** Escapes a value for use as content. */
  public static String escape(String value) {
    return value
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\r", "&#13;");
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
    return value
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace("\t", "&#9;")
        .replace("\n", "&#10;")
        .replace("\r", "&#13;");
  }
}
