package dev.treering.diff.internal.tree;

/** XML 1.0's character classes (fifth edition), over valid UTF-8. */
public final class XmlChars {
  private static final boolean[] NAME_BYTE = new boolean[256];

  static {
    for (int c = 0; c < 256; c++) {
      NAME_BYTE[c] = c >= 0x80 || isNamePart(c);
    }
  }

  private XmlChars() {}

  /** Returns whether a character is XML whitespace. */
  public static boolean isSpace(int c) {
    return c == ' ' || c == '\n' || c == '\t' || c == '\r';
  }

  /** Returns whether a string is all XML whitespace. */
  public static boolean isSpace(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!isSpace(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** Returns the first position from {@code from} that is not whitespace, or the end. */
  public static int skipSpace(byte[] text, int from) {
    int at = from;
    while (at < text.length && isSpace(text[at])) {
      at++;
    }
    return at;
  }

  /** Returns the end of the bytes that could be a name; {@link #isName} judges them. */
  public static int skipName(byte[] text, int from) {
    int at = from;
    while (at < text.length && NAME_BYTE[text[at] & 0xFF]) {
      at++;
    }
    return at;
  }

  /** Returns whether the ASCII string stands at a position. */
  public static boolean startsWith(byte[] text, int at, String ascii) {
    if (ascii.length() > text.length - at) {
      return false;
    }
    for (int i = 0; i < ascii.length(); i++) {
      if (text[at + i] != ascii.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Returns where the ASCII string next stands, or -1. */
  public static int indexOf(byte[] text, int from, String ascii) {
    char first = ascii.charAt(0);
    for (int at = from; at < text.length; at++) {
      if (text[at] == first && startsWith(text, at, ascii)) {
        return at;
      }
    }
    return -1;
  }

  /** Returns the position after the ASCII string's next occurrence, or -1. */
  public static int after(byte[] text, int from, String ascii) {
    int at = indexOf(text, from, ascii);
    return at < 0 ? -1 : at + ascii.length();
  }

  /** Returns whether a document may hold the code point. */
  public static boolean isChar(int c) {
    return c < 0x20
        ? isSpace(c)
        : c < 0xD800 || (c >= 0xE000 && c <= 0xFFFD) || (c >= 0x10000 && c <= 0x10FFFF);
  }

  /** Returns whether the string is a name; colons count as letters. */
  public static boolean isName(String name) {
    for (int i = 0; i < name.length(); ) {
      int c = name.codePointAt(i);
      if (!(i == 0 ? isNameStart(c) : isNamePart(c))) {
        return false;
      }
      i += Character.charCount(c);
    }
    return !name.isEmpty();
  }

  /** Returns whether the string is a name with at most one colon, between two names. */
  public static boolean isQualifiedName(String name) {
    int colon = name.indexOf(':');
    return isName(name)
        && (colon < 0
            || (colon > 0 && colon == name.lastIndexOf(':') && isName(name.substring(colon + 1))));
  }

  private static boolean isNameStart(int c) {
    if (c < 0x80) {
      return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || c == ':';
    }
    return (c >= 0xC0 && c <= 0x2FF && c != 0xD7 && c != 0xF7)
        || (c >= 0x370 && c <= 0x1FFF && c != 0x37E)
        || c == 0x200C
        || c == 0x200D
        || (c >= 0x2070 && c <= 0x218F)
        || (c >= 0x2C00 && c <= 0x2FEF)
        || (c >= 0x3001 && c <= 0xD7FF)
        || (c >= 0xF900 && c <= 0xFDCF)
        || (c >= 0xFDF0 && c <= 0xFFFD)
        || (c >= 0x10000 && c <= 0xEFFFF);
  }

  private static boolean isNamePart(int c) {
    return isNameStart(c)
        || (c >= '0' && c <= '9')
        || c == '-'
        || c == '.'
        || c == 0xB7
        || (c >= 0x300 && c <= 0x36F)
        || c == 0x203F
        || c == 0x2040;
  }
}
