package dev.treering.diff.internal.path;

import dev.treering.diff.TreeringException;

/** The tokens of a path, read one at a time, and errors that say where. */
final class PathScanner {
  private static final int QUOTED_LENGTH = 200;

  private final String text;
  private int at;

  PathScanner(String text) {
    this.text = text;
  }

  /** Returns the offset of the next token. */
  int position() {
    while (at < text.length() && text.charAt(at) <= ' ') {
      at++;
    }
    return at;
  }

  String textFrom(int start) {
    return text.substring(start, at).trim();
  }

  boolean atEnd() {
    return position() == text.length();
  }

  boolean sees(String symbol) {
    return text.startsWith(symbol, position());
  }

  boolean take(String symbol) {
    if (!sees(symbol)) {
      return false;
    }
    at += symbol.length();
    return true;
  }

  void expect(String symbol) {
    if (!take(symbol)) {
      throw expected("'" + symbol + "'");
    }
  }

  /** Takes a keyword, unless it is only the start of a longer name. */
  boolean takeWord(String word) {
    int end = position() + word.length();
    return (end >= text.length() || !isNamePart(text.charAt(end))) && take(word);
  }

  /** Takes a function's name and its opening bracket. */
  boolean takeCall(String function) {
    int start = position();
    if (takeWord(function) && take("(")) {
      return true;
    }
    at = start;
    return false;
  }

  String name() {
    int start = position();
    if (atEnd() || !isNameStart(text.charAt(at))) {
      throw expected("a name");
    }
    while (at < text.length() && isNamePart(text.charAt(at))) {
      at++;
    }
    return text.substring(start, at);
  }

  boolean seesString() {
    return sees("'") || sees("\"");
  }

  /** Reads a quoted string, in which a doubled quote stands for one. */
  String string() {
    if (!seesString()) {
      throw expected("a quoted string");
    }
    int start = at;
    char quote = text.charAt(at++);
    StringBuilder value = new StringBuilder();
    while (at < text.length()) {
      char c = text.charAt(at++);
      if (c == quote) {
        if (at == text.length() || text.charAt(at) != quote) {
          return value.toString();
        }
        at++;
      }
      value.append(c);
    }
    throw error(start, "this quote is never closed");
  }

  boolean seesNumber() {
    int first = position() + (sees("-") ? 1 : 0);
    return isDigit(first) || (text.startsWith(".", first) && isDigit(first + 1));
  }

  double number() {
    int start = position();
    take("-");
    skipDigits();
    if (text.startsWith(".", at)) {
      at++;
      skipDigits();
    }
    return Double.parseDouble(text.substring(start, at));
  }

  TreeringException expected(String what) {
    String found = atEnd() ? "the end" : "'" + Character.toString(text.codePointAt(at)) + "'";
    return error(at, "expected " + what + ", found " + found);
  }

  TreeringException error(int position, String problem) {
    String shown = text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text;
    return new TreeringException(
        ("bad path '" + shown + "' at position " + (position + 1) + ": " + problem)
            .replaceAll("\\p{Cc}", " "));
  }

  private void skipDigits() {
    while (isDigit(at)) {
      at++;
    }
  }

  private boolean isDigit(int index) {
    return index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9';
  }

  /** Lets through all that XML allows beyond ASCII, but not curly quotes pasted from prose. */
  private static boolean isNameStart(char c) {
    return Character.isLetter(c) || c == '_' || (c >= 0xC0 && (c < 0x2010 || c > 0x202F));
  }

  private static boolean isNamePart(char c) {
    return isNameStart(c) || (c >= '0' && c <= '9') || c == '-' || c == '.' || c == 0xB7;
  }
}
