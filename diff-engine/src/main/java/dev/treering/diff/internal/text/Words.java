package dev.treering.diff.internal.text;

import java.util.Arrays;

/**
 * A range of a text cut into tokens: a word, an ideograph or a sign, each with the white space
 * after it. Spaces are no tokens of their own, because they would match between any two texts.
 */
final class Words {
  private static final int ZERO_WIDTH_JOINER = 0x200D;
  private static final int FIRST_UNSPACED_SCRIPT = 0x0E00;

  private long[] hashes;
  private int[] starts;
  private int count;

  Words(String text, int from, int to) {
    hashes = new long[(to - from) / 5 + 4];
    starts = new int[hashes.length];
    long hash = 0;
    starts[0] = from;
    for (int i = from; i < to; i++) {
      char c = text.charAt(i);
      if (isSpace(c)) {
        continue;
      }
      if (i > from && isBoundary(text, i)) {
        end(hash, i);
        hash = 0;
      }
      hash = (Long.rotateLeft(hash, 23) + c + 1) * 0x9E3779B97F4A7C15L;
    }
    if (to > from) {
      end(hash, to);
    }
  }

  private void end(long hash, int at) {
    if (count + 1 == starts.length) {
      hashes = Arrays.copyOf(hashes, count + count / 2 + 4);
      starts = Arrays.copyOf(starts, hashes.length);
    }
    hashes[count++] = hash;
    starts[count] = at;
  }

  /** Returns the tokens' hashes, white space left out, in the first {@link #count} places. */
  long[] hashes() {
    return hashes;
  }

  int count() {
    return count;
  }

  /** Returns a token's offset in the text; for {@link #count}, the end of the range. */
  int start(int token) {
    return starts[token];
  }

  /** Returns whether the text can be cut at an offset without splitting a word or a character. */
  static boolean isBoundary(String text, int at) {
    if (at == 0 || at == text.length()) {
      return true;
    }
    char left = text.charAt(at - 1);
    char right = text.charAt(at);
    if (isAsciiWord(left) && isAsciiWord(right)) {
      return false;
    }
    if (isSpace(left) || isSpace(right)) {
      return true;
    }
    if (Character.isSurrogatePair(left, right)) {
      return false;
    }
    int before = text.codePointBefore(at);
    int after = text.codePointAt(at);
    if (clingsToPrevious(after) || before == ZERO_WIDTH_JOINER) {
      return false;
    }
    return !(isWordPart(before) && isWordPart(after)) && !joins(text, at) && !joins(text, at - 1);
  }

  /** The point of 3.14 and the apostrophe of "don't" belong to their words. */
  private static boolean joins(String text, int at) {
    if (at == 0 || at + 1 == text.length()) {
      return false;
    }
    char before = text.charAt(at - 1);
    char after = text.charAt(at + 1);
    return switch (text.charAt(at)) {
      case '.', ',' -> Character.isDigit(before) && Character.isDigit(after);
      case '\'', '’' -> Character.isLetter(before) && Character.isLetter(after);
      default -> false;
    };
  }

  private static boolean isSpace(char c) {
    return c == ' ' || c == '\n' || c == '\t' || c == '\r';
  }

  private static boolean isAsciiWord(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_';
  }

  private static boolean isWordPart(int c) {
    if (c < 0x80) {
      return isAsciiWord(c);
    }
    return (Character.isLetterOrDigit(c) || isMark(c)) && !isWrittenWithoutSpaces(c);
  }

  private static boolean clingsToPrevious(int c) {
    boolean skinTone = c >= 0x1F3FB && c <= 0x1F3FF;
    return c >= 0x300 && (c == ZERO_WIDTH_JOINER || skinTone || isMark(c));
  }

  private static boolean isMark(int c) {
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK;
  }

  private static boolean isWrittenWithoutSpaces(int c) {
    if (c < FIRST_UNSPACED_SCRIPT) {
      return false;
    }
    return switch (Character.UnicodeScript.of(c)) {
      case HAN, HIRAGANA, KATAKANA, THAI, LAO, KHMER, MYANMAR, TIBETAN -> true;
      default -> false;
    };
  }
}
