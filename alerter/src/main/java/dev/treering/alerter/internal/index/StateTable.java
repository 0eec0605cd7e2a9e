package dev.treering.alerter.internal.index;

import java.util.concurrent.atomic.AtomicLongArray;

/**
 * The states in use, each with the number of routes through it, in eight bytes a state.
 *
 * <p>A slot holds a state's top 44 bits and a 20-bit count. Both limits err towards "present": two
 * states that share those bits share a count, and a count that fills up stays full. Growing builds
 * a new array while readers go on with the old one.
 */
final class StateTable {
  private static final int COUNT_BITS = 20;
  private static final long COUNT = (1L << COUNT_BITS) - 1;
  private static final int LEAST_SLOTS = 64;

  private volatile AtomicLongArray slots = new AtomicLongArray(LEAST_SLOTS);
  private int taken;

  boolean has(long state) {
    AtomicLongArray table = slots;
    long mark = mark(state);
    long slot = table.get(find(table, mark));
    return (slot & ~COUNT) == mark && (slot & COUNT) != 0;
  }

  void add(long state) {
    if (taken > slots.length() / 4 * 3) {
      rebuild();
    }
    long mark = mark(state);
    int at = find(slots, mark);
    long count = slots.get(at) & COUNT;
    if (slots.get(at) == 0) {
      taken++;
    }
    slots.setRelease(at, mark | Math.min(COUNT, count + 1));
  }

  /** The slot stays taken until the next rebuild, so that probes still pass over it. */
  void remove(long state) {
    int at = find(slots, mark(state));
    long count = slots.get(at) & COUNT;
    if (count != 0 && count != COUNT) {
      slots.decrementAndGet(at);
    }
  }

  private void rebuild() {
    AtomicLongArray old = slots;
    int live = 0;
    for (int i = 0; i < old.length(); i++) {
      live += (old.getPlain(i) & COUNT) == 0 ? 0 : 1;
    }
    AtomicLongArray table =
        new AtomicLongArray(Math.max(LEAST_SLOTS, Integer.highestOneBit(live) * 4));
    for (int i = 0; i < old.length(); i++) {
      long slot = old.getPlain(i);
      if ((slot & COUNT) != 0) {
        table.setPlain(find(table, slot & ~COUNT), slot);
      }
    }
    taken = live;
    slots = table;
  }

  private static long mark(long state) {
    return (state | Long.MIN_VALUE) & ~COUNT;
  }

  private static int find(AtomicLongArray table, long mark) {
    int mask = table.length() - 1;
    int at = (int) (mark >>> COUNT_BITS) & mask;
    for (long slot = table.get(at); slot != 0 && (slot & ~COUNT) != mark; slot = table.get(at)) {
      at = (at + 1) & mask;
    }
    return at;
  }
}
