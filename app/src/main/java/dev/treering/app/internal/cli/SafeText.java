package dev.treering.app.internal.cli;

/** Keeps crawled text from driving a terminal, by showing its control characters as escapes. */
public final class SafeText {
  private SafeText() {}

  /** Text for one line: line breaks and tabs are escaped too. */
  public static String line(String text) {
    return escape(text, false);
  }

  /** Text that keeps its line feeds and tabs. JSON stays JSON, with the same value. */
  public static String block(String text) {
    return escape(text, true);
  }

  /** Text for one line, cut to a number of characters. */
  public static String line(String text, int width) {
    if (text.codePointCount(0, text.length()) <= width) {
      return line(text);
    }
    return line(text.substring(0, text.offsetByCodePoints(0, width - 1))) + "…";
  }

  private static String escape(String text, boolean keepLayout) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n' || c == '\t') {
        safe.append(keepLayout ? String.valueOf(c) : c == '\n' ? "\\n" : "\\t");
      } else if (Character.isISOControl(c) || overridesDirection(c)) {
        safe.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        safe.append(c);
      }
    }
    return safe.toString();
  }

  private static boolean overridesDirection(char c) {
    return (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
  }
}
