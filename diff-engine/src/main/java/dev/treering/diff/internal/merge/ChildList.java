package dev.treering.diff.internal.merge;

import dev.treering.diff.internal.text.SequenceDiff;
import dev.treering.diff.internal.text.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What one side did to a list of children: which of the base's stay, and what arrived between. */
final class ChildList {
  static final int NONE = -1;

  /**
   * A child that was inserted or moved here.
   *
   * @param gap how many of the base's children come before it
   */
  record Arrival(Occurrence child, int gap) {}

  final List<Occurrence> children;
  final List<Arrival> arrivals = new ArrayList<>();

  /** For each base child that stays, its index on this side; otherwise NONE. */
  final int[] staying;

  ChildList(List<Occurrence> base, List<Occurrence> children) {
    this.children = children;
    staying = align(base, children);
    int next = 0;
    int gap = 0;
    for (int i = 0; i <= base.size(); i++) {
      int until = i == base.size() ? children.size() : staying[i];
      if (until != NONE) {
        for (; next < until; next++) {
          arrivals.add(new Arrival(children.get(next), gap));
        }
        next++;
        gap = i + 1;
      }
    }
  }

  /**
   * Returns, for each of the first list, its index in the second if it is in their longest common
   * subsequence. Swapping the lists gives the same pairs.
   */
  static int[] align(List<Occurrence> first, List<Occurrence> second) {
    long[] a = first.stream().mapToLong(Occurrence::identity).toArray();
    long[] b = second.stream().mapToLong(Occurrence::identity).toArray();
    boolean swap = Arrays.compare(a, b) > 0;
    int[] partners = new int[a.length];
    Arrays.fill(partners, NONE);
    int i = 0;
    int j = 0;
    for (Span span : swap ? SequenceDiff.spans(b, a) : SequenceDiff.spans(a, b)) {
      while (i < (swap ? span.newStart() : span.oldStart())) {
        partners[i++] = j++;
      }
      i = swap ? span.newEnd() : span.oldEnd();
      j = swap ? span.oldEnd() : span.newEnd();
    }
    while (i < a.length) {
      partners[i++] = j++;
    }
    return partners;
  }
}
