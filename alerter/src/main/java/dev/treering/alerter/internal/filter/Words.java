package dev.treering.alerter.internal.filter;

import dev.treering.diff.internal.tree.NodeKind;
import dev.treering.diff.internal.tree.Tree;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/**
 * A text as whole words, with case and punctuation dropped. In scripts written without spaces, each
 * character is a word, so that a term is found as a run of them.
 *
 * @param list the words, in order
 */
public record Words(List<String> list) {
  /** Splits a text. */
  public static Words of(String text) {
    List<String> words = new ArrayList<>();
    split(text, words);
    return new Words(words);
  }

  /** Splits each text in a node separately, so that neighbouring fields do not run together. */
  static Words in(Spot spot) {
    Tree tree = spot.tree();
    int end = spot.node() + tree.subtreeSize(spot.node());
    if (spot.attribute() != null || end == spot.node() + 1) {
      return of(spot.value());
    }
    List<String> words = new ArrayList<>();
    for (int node = spot.node(); node < end; node++) {
      if (tree.kind(node) == NodeKind.TEXT) {
        split(tree.value(node), words);
      }
    }
    return new Words(words);
  }

  /** Tells whether a term's words stand here in a row. */
  boolean contains(Words term) {
    return Collections.indexOfSubList(list, term.list) >= 0;
  }

  private static void split(String raw, List<String> words) {
    String text = Normalizer.normalize(raw, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    int start = 0;
    int at = 0;
    while (at < text.length()) {
      int c = text.codePointAt(at);
      int next = at + Character.charCount(c);
      boolean alone = standsAlone(c);
      if (alone || !isInWord(c)) {
        if (start < at) {
          words.add(text.substring(start, at));
        }
        if (alone) {
          words.add(text.substring(at, next));
        }
        start = next;
      }
      at = next;
    }
    if (start < at) {
      words.add(text.substring(start));
    }
  }

  private static boolean isInWord(int c) {
    return Character.isLetterOrDigit(c)
        || Character.getType(c) == Character.NON_SPACING_MARK
        || Character.getType(c) == Character.COMBINING_SPACING_MARK;
  }

  private static boolean standsAlone(int c) {
    return c >= 0xE00
        && switch (Character.UnicodeScript.of(c)) {
          case HAN, HIRAGANA, KATAKANA, THAI, LAO, KHMER, MYANMAR -> true;
          default -> false;
        };
  }
}
