package dev.treering.diff.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The differences between two sequences of numbers, in O(n log n) time and O(n) memory.
 *
 * <p>A region loses its common prefix and suffix. If few edits remain, Myers' search finds the
 * shortest script. Otherwise the region is cut at {@link Anchors} and each piece is treated the
 * same way, for a fixed number of rounds. What has no anchors is crossed by Myers' search in
 * bounded steps, and is replaced whole once the two sides prove unrelated.
 */
public final class SequenceDiff {
  private static final int FEW_EDITS = 32;
  private static final int EDITS_PER_STEP = 128;
  private static final int ANCHOR_ROUNDS = 5;
  private static final int POOR_STEPS = 16;

  private final long[] old;
  private final long[] next;
  private final List<Span> spans = new ArrayList<>();
  private final MyersSearch search;

  private SequenceDiff(long[] old, long[] next) {
    this.old = old;
    this.next = next;
    this.search = new MyersSearch(old, next);
  }

  /** Returns the changed ranges, ascending, with at least one equal item between any two. */
  public static List<Span> spans(long[] old, long[] next) {
    return spans(old, old.length, next, next.length);
  }

  /** Compares only the first items of two arrays. */
  public static List<Span> spans(long[] old, int oldLength, long[] next, int newLength) {
    SequenceDiff diff = new SequenceDiff(old, next);
    diff.compare(new Span(0, oldLength, 0, newLength), ANCHOR_ROUNDS);
    return diff.spans;
  }

  /** As {@link #spans(long[], long[])}. */
  public static List<Span> spans(int[] old, int[] next) {
    return spans(widened(old), widened(next));
  }

  private static long[] widened(int[] items) {
    long[] wide = new long[items.length];
    for (int i = 0; i < items.length; i++) {
      wide[i] = items[i];
    }
    return wide;
  }

  private void compare(Span whole, int rounds) {
    Span region = trimmed(whole);
    if (isOneSided(region)) {
      add(region);
      return;
    }
    if (search.run(region, FEW_EDITS)) {
      addAll(search.edits());
      return;
    }
    int[] anchors = rounds == 0 ? new int[0] : Anchors.in(old, next, region);
    if (anchors.length == 0) {
      cross(region);
      return;
    }
    int oldAt = region.oldStart();
    int newAt = region.newStart();
    for (int i = 0; i < anchors.length; i += 2) {
      if (anchors[i] > oldAt || anchors[i + 1] > newAt) {
        compare(new Span(oldAt, anchors[i], newAt, anchors[i + 1]), rounds - 1);
      }
      oldAt = anchors[i] + 1;
      newAt = anchors[i + 1] + 1;
    }
    compare(new Span(oldAt, region.oldEnd(), newAt, region.newEnd()), rounds - 1);
  }

  private void cross(Span region) {
    Span rest = region;
    int poorSteps = 0;
    while (!isOneSided(rest) && poorSteps < POOR_STEPS) {
      search.run(rest, EDITS_PER_STEP);
      addAll(search.edits());
      Span after = search.rest();
      int passed = after.oldStart() - rest.oldStart() + after.newStart() - rest.newStart();
      poorSteps = passed < EDITS_PER_STEP * 3 / 2 ? poorSteps + 1 : 0;
      rest = after;
    }
    add(trimmed(rest));
  }

  private static boolean isOneSided(Span region) {
    return region.oldLength() == 0 || region.newLength() == 0;
  }

  private Span trimmed(Span region) {
    int oldEnd = region.oldEnd();
    int newEnd = region.newEnd();
    int prefix = Arrays.mismatch(old, region.oldStart(), oldEnd, next, region.newStart(), newEnd);
    if (prefix < 0) {
      return new Span(oldEnd, oldEnd, newEnd, newEnd);
    }
    int oldStart = region.oldStart() + prefix;
    int newStart = region.newStart() + prefix;
    while (oldEnd > oldStart && newEnd > newStart && old[oldEnd - 1] == next[newEnd - 1]) {
      oldEnd--;
      newEnd--;
    }
    return new Span(oldStart, oldEnd, newStart, newEnd);
  }

  private void addAll(Span[] edits) {
    for (Span edit : edits) {
      add(edit);
    }
  }

  private void add(Span span) {
    if (span.oldLength() == 0 && span.newLength() == 0) {
      return;
    }
    int last = spans.size() - 1;
    if (last >= 0 && spans.get(last).oldEnd() == span.oldStart()) {
      spans.set(last, spans.get(last).through(span));
    } else {
      spans.add(span);
    }
  }
}
