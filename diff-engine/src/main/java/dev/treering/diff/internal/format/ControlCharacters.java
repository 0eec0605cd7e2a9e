package dev.treering.diff.internal.format;

import java.util.HexFormat;

/** Characters that drive a terminal, or reorder what it shows, instead of being shown. */
public final class ControlCharacters {
  private ControlCharacters() {}

  /** Returns whether a character is one of them. Tab and line feed are not. */
  public static boolean includes(char c) {
    if (c < 0xA0) {
      return c >= 0x7F || (c < ' ' && c != '\t' && c != '\n');
    }
    return (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
  }

  /** Returns a text with each of them spelled as a backslash, a u and four hex digits. */
  public static String spelledOut(String text) {
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (includes(c)) {
        out.append(spelledOut(c));
      } else {
        out.append(c);
      }
    }
    return out.toString();
  }

  /** Returns one character, spelled out. */
  public static String spelledOut(char c) {
    return "\\u" + HexFormat.of().toHexDigits(c);
  }
}
