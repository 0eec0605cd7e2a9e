package dev.treering.ingest.internal.cluster;

import dev.treering.alerter.internal.log.Places;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * Numbers that rise with the clock and are unique in the cluster: a tick of an eighth of a
 * millisecond, then a byte for the partition. They fit the 53 bits of a number in JSON.
 */
final class Stamps implements Places {
  static final int STEP = ClusterSettings.MOST_PARTITIONS;
  private static final int TICKS_PER_MILLI = 8;
  private static final long NONE = Long.MAX_VALUE;

  private final Clock clock;
  private final int partition;
  private final List<Long> alerts = new ArrayList<>();
  private long tick;
  private long firstUncommitted = NONE;
  private boolean closed;

  Stamps(Clock clock, int partition) {
    this.clock = clock;
    this.partition = partition;
  }

  static int partitionOf(long stamp) {
    return Math.floorMod(stamp, STEP);
  }

  /** Makes every later stamp greater than this one. */
  synchronized void pass(long stamp) {
    tick = Math.max(tick, stamp / STEP);
  }

  /** Returns a stamp at or above all that were handed out, and below all that will be. */
  synchronized long now() {
    tick = Math.max(tick, clock.millis() * TICKS_PER_MILLI);
    return tick * STEP + STEP - 1;
  }

  /** Takes a stamp for something in the open transaction. */
  synchronized long next() {
    long stamp = now() + 1 + partition;
    tick++;
    firstUncommitted = Math.min(firstUncommitted, stamp);
    return stamp;
  }

  /** Returns the places that were reserved since the last call. */
  synchronized List<Long> takeAlerts() {
    List<Long> taken = List.copyOf(alerts);
    alerts.clear();
    return taken;
  }

  synchronized void committed() {
    firstUncommitted = NONE;
    notifyAll();
  }

  /** Ends every wait. What was not committed never becomes visible. */
  synchronized void close() {
    closed = true;
    notifyAll();
  }

  @Override
  public synchronized long reserve(int count) {
    long first = next();
    tick += count - 1;
    for (long i = 0; i < count; i++) {
      alerts.add(first + i * STEP);
    }
    return first;
  }

  @Override
  public int step() {
    return STEP;
  }

  /** Does nothing: only the transaction's commit makes a place visible. */
  @Override
  public void settle(long first) {}

  @Override
  public long last() {
    return now();
  }

  @Override
  public synchronized long visible() {
    return firstUncommitted == NONE ? now() : firstUncommitted - 1;
  }

  /** Waits until all that is stamped up to a position is committed, and tells whether it is. */
  synchronized boolean awaitCommitted(long position, long deadlineNanos)
      throws InterruptedException {
    pass(position);
    while (!closed && firstUncommitted <= position && deadlineNanos - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, deadlineNanos - System.nanoTime());
    }
    return !closed && firstUncommitted > position;
  }

  /** Nothing announces another machine's alert, so a reader is sent to look five times a second. */
  @Override
  public boolean await(long position, long deadlineNanos) throws InterruptedException {
    long left = deadlineNanos - System.nanoTime();
    TimeUnit.NANOSECONDS.sleep(Math.min(left, TimeUnit.MILLISECONDS.toNanos(200)));
    return left > 0 && visible() > position;
  }
}
