package dev.treering.warehouse.internal.write;

import dev.treering.warehouse.internal.write.Outcome.Status;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.LongAdder;

/** What the write path has done since the warehouse was opened. */
public final class Counters {
  private final AtomicLongArray outcomes = new AtomicLongArray(Status.values().length);
  private final LongAdder diffs = new LongAdder();
  private final LongAdder diffNanos = new LongAdder();

  /** Returns how many crawls have ended with a status. */
  @SuppressWarnings("EnumOrdinal") // The index is never stored.
  public long count(Status status) {
    return outcomes.get(status.ordinal());
  }

  /** Returns how many versions have been diffed against a base. */
  public long diffs() {
    return diffs.sum();
  }

  /** Returns the time spent on matching them and building their deltas. */
  public long diffNanos() {
    return diffNanos.sum();
  }

  @SuppressWarnings("EnumOrdinal") // The index is never stored.
  void add(Status status) {
    outcomes.incrementAndGet(status.ordinal());
  }

  void addDiff(long nanos) {
    diffs.increment();
    diffNanos.add(nanos);
  }
}
