package dev.treering.diff.internal.text;

import java.util.Arrays;
import java.util.function.IntToLongFunction;

/**
 * The heaviest order-preserving subsequence: what can stay in place when a list is rearranged.
 *
 * <p>XyDiff approximates it in blocks of 50. With distinct keys it is an increasing subsequence,
 * which a Fenwick tree of best totals finds exactly in O(n log n).
 */
public final class OrderedSubsequence {
  private OrderedSubsequence() {}

  /**
   * Returns which items stay.
   *
   * @param keys each item's place in the other order; distinct, and not negative
   * @param weights the positive weight of the item at an index
   */
  public static boolean[] heaviest(int[] keys, IntToLongFunction weights) {
    boolean[] stays = new boolean[keys.length];
    int sorted = 1;
    while (sorted < keys.length && keys[sorted - 1] < keys[sorted]) {
      sorted++;
    }
    if (sorted >= keys.length) {
      Arrays.fill(stays, true);
      return stays;
    }
    int[] ranks = ranks(keys);
    // A slot holds the heaviest chain that ends in its range of ranks, and its last item plus one.
    long[] totals = new long[keys.length + 1];
    int[] lasts = new int[keys.length + 1];
    int[] before = new int[keys.length];
    for (int item = 0; item < keys.length; item++) {
      int best = bestSlot(totals, ranks[item]);
      before[item] = lasts[best] - 1;
      long total = totals[best] + weights.applyAsLong(item);
      for (int slot = ranks[item] + 1; slot < totals.length; slot += slot & -slot) {
        if (total > totals[slot]) {
          totals[slot] = total;
          lasts[slot] = item + 1;
        }
      }
    }
    for (int item = lasts[bestSlot(totals, keys.length)] - 1; item >= 0; item = before[item]) {
      stays[item] = true;
    }
    return stays;
  }

  private static int bestSlot(long[] totals, int below) {
    int best = 0;
    for (int slot = below; slot > 0; slot -= slot & -slot) {
      best = totals[slot] > totals[best] ? slot : best;
    }
    return best;
  }

  private static int[] ranks(int[] keys) {
    long[] order = new long[keys.length];
    Arrays.setAll(order, item -> (long) keys[item] << 32 | item);
    Arrays.sort(order);
    int[] ranks = new int[keys.length];
    for (int rank = 0; rank < order.length; rank++) {
      ranks[(int) order[rank]] = rank;
    }
    return ranks;
  }
}
