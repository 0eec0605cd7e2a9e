package dev.treering.diff.internal.match.fmes;

import dev.treering.diff.internal.match.Budget;
import dev.treering.diff.internal.text.SequenceDiff;
import dev.treering.diff.internal.text.Span;
import dev.treering.diff.internal.tree.IntList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The first criterion: leaves match when they have one label and close values. As in the paper, the
 * longest common subsequence is paired first and the rest by search. Within each of the two steps,
 * equal values go before close ones, which is cheaper and picks the better partner.
 */
final class LeafMatching {
  static final int NONE = -1;

  /** A larger gap is left to the search, since its table would take over 4 MB. */
  private static final int MAX_GAP_CELLS = 1 << 20;

  private final Leaves old;
  private final Leaves next;
  private final double threshold;
  private final Budget budget;
  private final int[] partners;
  private final boolean[] taken;

  private LeafMatching(Leaves old, Leaves next, double threshold, Budget budget) {
    this.old = old;
    this.next = next;
    this.threshold = threshold;
    this.budget = budget;
    partners = new int[old.size()];
    taken = new boolean[next.size()];
    Arrays.fill(partners, NONE);
  }

  /** Returns each old leaf's new partner, or NONE. */
  static int[] of(Leaves old, Leaves next, double threshold, Budget budget) {
    LeafMatching matching = new LeafMatching(old, next, threshold, budget);
    List<Span> gaps = matching.pairEqualInOrder();
    matching.pairEqual(true);
    gaps.forEach(matching::pairCloseInOrder);
    matching.pairEqual(false);
    matching.pairClosest();
    return matching.partners;
  }

  private List<Span> pairEqualInOrder() {
    List<Span> gaps = SequenceDiff.spans(hashes(old), hashes(next));
    int i = 0;
    int j = 0;
    for (Span gap : gaps) {
      while (i < gap.oldStart()) {
        pair(i++, j++);
      }
      i = gap.oldEnd();
      j = gap.newEnd();
    }
    while (i < old.size()) {
      pair(i++, j++);
    }
    return gaps;
  }

  /** A value with one free partner has moved. One with several is better placed by its gap. */
  private void pairEqual(boolean onlyUnique) {
    Map<Long, Deque<Integer>> free = new HashMap<>();
    for (int j : freeNew(0, next.size())) {
      free.computeIfAbsent(next.get(j).hash, hash -> new ArrayDeque<>(1)).add(j);
    }
    Map<Long, Integer> counts = new HashMap<>();
    int[] olds = freeOld(0, old.size());
    for (int i : olds) {
      counts.merge(old.get(i).hash, 1, Integer::sum);
    }
    for (int i : olds) {
      long hash = old.get(i).hash;
      Deque<Integer> equal = free.get(hash);
      if (equal != null
          && (onlyUnique
              ? equal.size() == 1 && counts.getOrDefault(hash, 0) == 1
              : !equal.isEmpty())) {
        pair(i, equal.remove());
      }
    }
  }

  /** Finds the common subsequence of a gap that has the greatest total closeness. */
  private void pairCloseInOrder(Span gap) {
    int[] olds = freeOld(gap.oldStart(), gap.oldEnd());
    int[] news = freeNew(gap.newStart(), gap.newEnd());
    if ((long) olds.length * news.length > MAX_GAP_CELLS || olds.length == 0 || news.length == 0) {
      return;
    }
    float[][] best = new float[olds.length + 1][news.length + 1];
    for (int i = olds.length - 1; i >= 0; i--) {
      for (int j = news.length - 1; j >= 0; j--) {
        float paired = best[i + 1][j + 1] + (float) score(olds[i], news[j]);
        best[i][j] = Math.max(paired, Math.max(best[i + 1][j], best[i][j + 1]));
      }
    }
    int i = 0;
    int j = 0;
    while (i < olds.length && j < news.length) {
      if (best[i][j] == best[i + 1][j]) {
        i++;
      } else if (best[i][j] == best[i][j + 1]) {
        j++;
      } else {
        pair(olds[i++], news[j++]);
      }
    }
  }

  private void pairClosest() {
    Map<Long, IntList> byLabel = new LinkedHashMap<>();
    for (int j : freeNew(0, next.size())) {
      byLabel.computeIfAbsent(next.get(j).label, label -> new IntList()).add(j);
    }
    for (int i : freeOld(0, old.size())) {
      IntList candidates = byLabel.get(old.get(i).label);
      int closest = NONE;
      double best = 0;
      for (int k = 0; candidates != null && k < candidates.size(); k++) {
        int j = candidates.get(k);
        budget.spend(1);
        double score = taken[j] ? 0 : score(i, j);
        if (score > best) {
          best = score;
          closest = j;
        }
      }
      if (closest != NONE) {
        pair(i, closest);
      }
    }
  }

  /** Returns 0 for leaves that may not match, and otherwise more the closer they are. */
  private double score(int i, int j) {
    if (old.get(i).label != next.get(j).label) {
      budget.spend(1);
      return 0;
    }
    double closeness = old.get(i).closeness(next.get(j), threshold, budget);
    return closeness >= threshold ? closeness + 0.01 : 0;
  }

  private void pair(int i, int j) {
    partners[i] = j;
    taken[j] = true;
  }

  private int[] freeOld(int from, int to) {
    return IntStream.range(from, to).filter(i -> partners[i] == NONE).toArray();
  }

  private int[] freeNew(int from, int to) {
    return IntStream.range(from, to).filter(j -> !taken[j]).toArray();
  }

  private static long[] hashes(Leaves leaves) {
    return IntStream.range(0, leaves.size()).mapToLong(i -> leaves.get(i).hashInContext).toArray();
  }
}
