package dev.treering.diff.internal.text;

import java.util.Arrays;

/**
 * Places where two sequences surely correspond: items that occur once on each side, in the longest
 * chain that keeps their order. Where single items repeat too much, runs of items stand in for
 * them.
 */
final class Anchors {
  private static final int[] RUN_LENGTHS = {1, 4, 16};
  private static final long MIXER = 0x9E3779B97F4A7C15L;
  private static final int REPEATED = -1;

  /** Items that collide this often are dropped, which bounds the work on any input. */
  private static final int MAX_PROBES = 64;

  private Anchors() {}

  /** Returns old and new positions of equal items, alternating, both strictly ascending. */
  static int[] in(long[] old, long[] next, Span region) {
    int[] chain = new int[0];
    int shorter = Math.min(region.oldLength(), region.newLength());
    for (int run : RUN_LENGTHS) {
      // A handful of anchors in a long region are more likely chance than correspondence.
      if (run > shorter || chain.length * 32L >= shorter) {
        break;
      }
      int[] found = longestChain(uniquePartners(old, next, region, run), region);
      chain = found.length > chain.length ? found : chain;
    }
    return chain;
  }

  /** For each old position, the one new position where the same run starts, or a negative. */
  private static int[] uniquePartners(long[] old, long[] next, Span region, int run) {
    int count = region.oldLength() - run + 1;
    int base = region.oldStart();
    int[] table = new int[Integer.highestOneBit(count + count / 2) << 1];
    int[] partners = new int[count];
    for (int i = 0; i < count; i++) {
      int slot = slotOf(old, base + i, run, table, old, base);
      if (slot >= 0 && table[slot] == 0) {
        table[slot] = i + 1;
      } else if (slot >= 0) {
        partners[table[slot] - 1] = REPEATED;
      }
    }
    for (int at = region.newStart(); at + run <= region.newEnd(); at++) {
      int slot = slotOf(next, at, run, table, old, base);
      if (slot >= 0 && table[slot] != 0) {
        int i = table[slot] - 1;
        partners[i] = partners[i] == 0 ? at + 1 : REPEATED;
      }
    }
    for (int i = 0; i < count; i++) {
      partners[i]--;
    }
    return partners;
  }

  private static int slotOf(long[] items, int at, int run, int[] table, long[] old, int base) {
    long hash = 0;
    for (int i = at; i < at + run; i++) {
      hash = (Long.rotateLeft(hash, 29) + items[i]) * MIXER;
    }
    int start = (int) (hash >>> 33);
    for (int probe = 0; probe < MAX_PROBES; probe++) {
      int slot = (start + probe) & (table.length - 1);
      int held = base + table[slot] - 1;
      if (table[slot] == 0
          || (old[held] == items[at]
              && (run == 1 || Arrays.equals(old, held, held + run, items, at, at + run)))) {
        return slot;
      }
    }
    return -1;
  }

  private static int[] longestChain(int[] partners, Span region) {
    int[] tails = new int[partners.length];
    int[] previous = new int[partners.length];
    int length = 0;
    for (int i = 0; i < partners.length; i++) {
      if (partners[i] < 0) {
        continue;
      }
      int low = length > 0 && partners[tails[length - 1]] < partners[i] ? length : 0;
      int high = length;
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (partners[tails[middle]] < partners[i]) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      previous[i] = low == 0 ? -1 : tails[low - 1];
      tails[low] = i;
      length = Math.max(length, low + 1);
    }
    int[] chain = new int[2 * length];
    int at = length == 0 ? -1 : tails[length - 1];
    for (int link = length - 1; link >= 0; link--) {
      chain[2 * link] = region.oldStart() + at;
      chain[2 * link + 1] = partners[at];
      at = previous[at];
    }
    return chain;
  }
}
