package dev.treering.diff.internal.format;

/** Shortens long text at a space where there is one, and never inside a character. */
public final class Excerpts {
  private static final String ELLIPSIS = "…";

  private Excerpts() {}

  /** Keeps about a number of characters at the start. */
  public static String head(String text, int length) {
    return ends(text, length, 0);
  }

  /** Keeps about so many characters at each end, and an ellipsis between. */
  public static String ends(String text, int head, int tail) {
    if (text.length() <= (head + tail) * 5 / 4) {
      return text;
    }
    int headEnd = text.lastIndexOf(' ', head) + 1;
    if (head == 0 || headEnd <= head / 2) {
      headEnd = wholeCharacter(text, head);
    }
    int tailStart = text.indexOf(' ', text.length() - tail);
    if (tailStart < 0 || tailStart > text.length() - tail / 2) {
      tailStart = wholeCharacter(text, text.length() - tail);
    }
    return text.substring(0, headEnd) + ELLIPSIS + text.substring(tailStart);
  }

  /** Keeps, of an unchanged stretch, the ends that touch a change. */
  public static String context(String text, int from, int to, int length) {
    return ends(text.substring(from, to), from == 0 ? 0 : length, to == text.length() ? 0 : length);
  }

  private static int wholeCharacter(String text, int at) {
    return at > 0 && at < text.length() && Character.isLowSurrogate(text.charAt(at)) ? at - 1 : at;
  }
}
