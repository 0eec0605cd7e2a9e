package dev.treering.diff.internal.text;

import java.util.ArrayList;
import java.util.List;

/**
 * The words that differ between two texts. Scripts written without spaces are compared by
 * character. The cost is that of {@link SequenceDiff} on the words between the first and the last
 * difference.
 */
public final class WordDiff {
  /** An equal stretch this short, between two longer changes, reads better as part of them. */
  private static final int COINCIDENCE = 4;

  private final String old;
  private final String next;
  private final Words oldWords;
  private final Words newWords;
  private final List<Span> spans = new ArrayList<>();

  private WordDiff(String old, String next, Span region) {
    this.old = old;
    this.next = next;
    this.oldWords = new Words(old, region.oldStart(), region.oldEnd());
    this.newWords = new Words(next, region.newStart(), region.newEnd());
  }

  /** Returns the changed runs of whole words, as ascending character ranges. */
  public static List<Span> spans(String old, String next) {
    if (old.equals(next)) {
      return List.of();
    }
    Span region = trimmed(old, next, new Span(0, old.length(), 0, next.length()));
    if (region.oldLength() == 0 || region.newLength() == 0) {
      return List.of(region);
    }
    return new WordDiff(old, next, region).compare();
  }

  private List<Span> compare() {
    int oldAt = 0;
    int newAt = 0;
    for (Span tokens :
        SequenceDiff.spans(
            oldWords.hashes(), oldWords.count(), newWords.hashes(), newWords.count())) {
      addRespaced(oldAt, newAt, tokens.oldStart() - oldAt);
      addTokens(tokens.oldStart(), tokens.oldEnd(), tokens.newStart(), tokens.newEnd());
      oldAt = tokens.oldEnd();
      newAt = tokens.newEnd();
    }
    addRespaced(oldAt, newAt, oldWords.count() - oldAt);
    return spans;
  }

  /** Tokens with equal hashes may still differ, in their white space or by collision. */
  private void addRespaced(int oldFirst, int newFirst, int count) {
    for (int o = oldFirst, n = newFirst; o < oldFirst + count; o++, n++) {
      int length = oldWords.start(o + 1) - oldWords.start(o);
      if (length != newWords.start(n + 1) - newWords.start(n)
          || !old.regionMatches(oldWords.start(o), next, newWords.start(n), length)) {
        addTokens(o, o + 1, n, n + 1);
      }
    }
  }

  private void addTokens(int oldFirst, int oldEnd, int newFirst, int newEnd) {
    Span span =
        new Span(
            oldWords.start(oldFirst),
            oldWords.start(oldEnd),
            newWords.start(newFirst),
            newWords.start(newEnd));
    add(trimmed(old, next, span));
  }

  private void add(Span span) {
    if (size(span) == 0) {
      return;
    }
    int last = spans.size() - 1;
    if (last >= 0) {
      Span previous = spans.get(last);
      int gap = span.oldStart() - previous.oldEnd();
      if (gap <= COINCIDENCE && 2 * gap < Math.min(size(previous), size(span))) {
        spans.set(last, previous.through(span));
        return;
      }
    }
    spans.add(span);
  }

  private static int size(Span span) {
    return Math.max(span.oldLength(), span.newLength());
  }

  /** Drops the whole words and spaces that both ranges start or end with. */
  private static Span trimmed(String old, String next, Span span) {
    int shorter = Math.min(span.oldLength(), span.newLength());
    int prefix = 0;
    while (prefix < shorter
        && old.charAt(span.oldStart() + prefix) == next.charAt(span.newStart() + prefix)) {
      prefix++;
    }
    while (prefix > 0 && !canCut(old, span.oldStart() + prefix, next, span.newStart() + prefix)) {
      prefix--;
    }
    int suffix = 0;
    while (suffix < shorter - prefix
        && old.charAt(span.oldEnd() - suffix - 1) == next.charAt(span.newEnd() - suffix - 1)) {
      suffix++;
    }
    while (suffix > 0 && !canCut(old, span.oldEnd() - suffix, next, span.newEnd() - suffix)) {
      suffix--;
    }
    return new Span(
        span.oldStart() + prefix,
        span.oldEnd() - suffix,
        span.newStart() + prefix,
        span.newEnd() - suffix);
  }

  private static boolean canCut(String old, int oldAt, String next, int newAt) {
    return Words.isBoundary(old, oldAt) && Words.isBoundary(next, newAt);
  }
}
