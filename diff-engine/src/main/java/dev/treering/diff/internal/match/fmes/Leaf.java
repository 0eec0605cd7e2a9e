package dev.treering.diff.internal.match.fmes;

import dev.treering.diff.internal.match.Budget;
import dev.treering.diff.internal.text.SequenceDiff;
import dev.treering.diff.internal.text.Span;
import dev.treering.diff.internal.tree.Checksum;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A labelled value: a text, comment, instruction or attribute, or an element's emptiness. */
final class Leaf {
  /** Values this short have too few words to compare, and their characters fit one long's bits. */
  private static final int SHORT = Long.SIZE;

  /** A word, or one character of a script that is written without spaces. */
  private static final Pattern WORD =
      Pattern.compile(
          "[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsThai}]"
              + "|[\\p{L}\\p{N}&&[^\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsThai}]]+");

  /** The node that this leaf is, or -1 for one that only speaks for its element. */
  final int node;

  final long label;
  final long hash;

  /** The hash with the parent's name mixed in, which tells repeated values apart. */
  final long hashInContext;

  private final String value;
  private long @Nullable [] words;
  private long @Nullable [] sortedWords;

  Leaf(int node, long label, long parentLabel, String value) {
    this.node = node;
    this.label = label;
    this.value = value;
    hash = Checksum.mix(label, Checksum.of(value));
    hashInContext = Checksum.mix(hash, parentLabel);
  }

  /**
   * Returns the share of both values that is in their longest common subsequence, from 0 to 1, or 0
   * as soon as it is known to be under {@code least}.
   */
  double closeness(Leaf other, double least, Budget budget) {
    budget.spend(1);
    if (hash == other.hash) {
      return 1;
    }
    Leaf shorter = value.length() <= other.value.length() ? this : other;
    String longer = shorter == this ? other.value : value;
    int length = shorter.value.length();
    if (length > SHORT) {
      return closenessByWords(other, least, budget);
    } else if (share(length, length + longer.length()) < least) {
      return 0;
    }
    budget.spend((long) longer.length() * (1 + length / 16));
    return share(commonCharacters(shorter.value, longer), length + longer.length());
  }

  private double closenessByWords(Leaf other, double least, Budget budget) {
    int total = words().length + other.words().length;
    if (share(Math.min(words().length, other.words().length), total) < least) {
      return 0;
    }
    budget.spend(total);
    if (share(commonInAnyOrder(sortedWords(), other.sortedWords()), total) < least) {
      return 0;
    }
    budget.spend(32L * total);
    int common = words().length;
    for (Span span : SequenceDiff.spans(words(), other.words())) {
      common -= span.oldLength();
    }
    // Equal words with other punctuation are close, but only equal values are 1.
    return Math.min(share(common, total), 0.999);
  }

  private static double share(int common, int total) {
    return total == 0 ? 0 : 2.0 * common / total;
  }

  /**
   * The length of the longest common subsequence, with a table's row held in the bits of a long.
   */
  private static int commonCharacters(String shorter, String longer) {
    long row = -1;
    for (int j = 0; j < longer.length(); j++) {
      char c = longer.charAt(j);
      long places = 0;
      for (int i = shorter.indexOf(c); i >= 0; i = shorter.indexOf(c, i + 1)) {
        places |= 1L << i;
      }
      row = (row + (row & places)) | (row & ~places);
    }
    return Long.bitCount(~row);
  }

  private static int commonInAnyOrder(long[] a, long[] b) {
    int common = 0;
    int i = 0;
    int j = 0;
    while (i < a.length && j < b.length) {
      int order = Long.compare(a[i], b[j]);
      common += order == 0 ? 1 : 0;
      i += order <= 0 ? 1 : 0;
      j += order >= 0 ? 1 : 0;
    }
    return common;
  }

  private long[] words() {
    if (words == null) {
      words = WORD.matcher(value).results().mapToLong(word -> Checksum.of(word.group())).toArray();
    }
    return words;
  }

  private long[] sortedWords() {
    if (sortedWords == null) {
      sortedWords = words().clone();
      Arrays.sort(sortedWords);
    }
    return sortedWords;
  }
}
