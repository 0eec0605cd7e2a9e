package dev.treering.diff.internal.text;

import java.util.Arrays;

/**
 * Myers' greedy search for a shortest edit script (1986), stopped at a given number of edits. It
 * then answers with the path that got furthest, so that a caller can go on from there.
 */
final class MyersSearch {
  private static final int UNREACHED = -1;

  private final long[] old;
  private final long[] next;

  /** For each count of edits and each diagonal, how many old items the best path has passed. */
  private int[] furthest = new int[16];

  private Span region = new Span(0, 0, 0, 0);
  private int editCount;
  private int endDiagonal;

  MyersSearch(long[] old, long[] next) {
    this.old = old;
    this.next = next;
  }

  /** Searches a region, and returns whether its end was reached within the given edits. */
  boolean run(Span searched, int maxEdits) {
    region = searched;
    for (int edits = 0; edits <= maxEdits; edits++) {
      if (slot(edits, edits) >= furthest.length) {
        furthest = Arrays.copyOf(furthest, furthest.length * 4);
      }
      editCount = edits;
      for (int diagonal = -edits; diagonal <= edits; diagonal += 2) {
        int x = edits == 0 ? 0 : Math.max(byDelete(edits, diagonal), byInsert(edits, diagonal));
        x = x == UNREACHED ? x : slide(x, diagonal);
        furthest[slot(edits, diagonal)] = x;
        if (x == region.oldLength() && x - diagonal == region.newLength()) {
          endDiagonal = diagonal;
          return true;
        }
      }
    }
    endDiagonal = bestDiagonal();
    return false;
  }

  /** Returns the single-item edits of the path found, ascending. */
  Span[] edits() {
    Span[] path = new Span[editCount];
    int diagonal = endDiagonal;
    for (int edits = editCount; edits > 0; edits--) {
      int deleted = byDelete(edits, diagonal);
      int inserted = byInsert(edits, diagonal);
      int x = Math.max(deleted, inserted);
      int oldAt = region.oldStart() + x;
      int newAt = region.newStart() + x - diagonal;
      if (deleted > inserted) {
        path[edits - 1] = new Span(oldAt - 1, oldAt, newAt, newAt);
        diagonal--;
      } else {
        path[edits - 1] = new Span(oldAt, oldAt, newAt - 1, newAt);
        diagonal++;
      }
    }
    return path;
  }

  /** Returns the part of the region that lies beyond the path found. */
  Span rest() {
    int x = furthest[slot(editCount, endDiagonal)];
    return new Span(
        region.oldStart() + x,
        region.oldEnd(),
        region.newStart() + x - endDiagonal,
        region.newEnd());
  }

  private int byDelete(int edits, int diagonal) {
    int x = diagonal == -edits ? UNREACHED : furthest[slot(edits - 1, diagonal - 1)];
    return x == UNREACHED || x == region.oldLength() ? UNREACHED : x + 1;
  }

  private int byInsert(int edits, int diagonal) {
    int x = diagonal == edits ? UNREACHED : furthest[slot(edits - 1, diagonal + 1)];
    return x - diagonal > region.newLength() ? UNREACHED : x;
  }

  private int slide(int x, int diagonal) {
    int oldAt = region.oldStart() + x;
    int newAt = region.newStart() + x - diagonal;
    while (oldAt < region.oldEnd() && newAt < region.newEnd() && old[oldAt] == next[newAt]) {
      oldAt++;
      newAt++;
    }
    return oldAt - region.oldStart();
  }

  /** Of the paths that passed the most items, picks the one that heads most nearly for the end. */
  private int bestDiagonal() {
    int target = region.oldLength() - region.newLength();
    int best = 0;
    long bestPassed = -1;
    for (int diagonal = -editCount; diagonal <= editCount; diagonal += 2) {
      int x = furthest[slot(editCount, diagonal)];
      long passed = 2L * x - diagonal;
      boolean nearer = Math.abs(diagonal - target) < Math.abs(best - target);
      if (x != UNREACHED && (passed > bestPassed || (passed == bestPassed && nearer))) {
        best = diagonal;
        bestPassed = passed;
      }
    }
    return best;
  }

  private static int slot(int edits, int diagonal) {
    return edits * (edits + 1) / 2 + (diagonal + edits) / 2;
  }
}
