package dev.treering.alerter.internal.log;

import java.time.Duration;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;

/**
 * Hands out places in the log. Versions are committed out of order by several threads, so a place
 * becomes visible only when all before it are settled; otherwise a reader could step past an alert
 * that is still on its way.
 */
final class Positions implements Places {
  private final NavigableSet<Long> unsettled = new TreeSet<>();
  private long last;

  Positions(long last) {
    this.last = last;
  }

  @Override
  public int step() {
    return 1;
  }

  @Override
  public synchronized long reserve(int count) {
    long first = last + 1;
    unsettled.add(first);
    last += count;
    return first;
  }

  @Override
  public synchronized void settle(long first) {
    unsettled.remove(first);
    notifyAll();
  }

  @Override
  public synchronized long last() {
    return last;
  }

  @Override
  public synchronized long visible() {
    return unsettled.isEmpty() ? last : unsettled.first() - 1;
  }

  @Override
  public synchronized boolean await(long position, long deadlineNanos) throws InterruptedException {
    while (visible() <= position) {
      long left = deadlineNanos - System.nanoTime();
      if (left <= 0) {
        return false;
      }
      TimeUnit.NANOSECONDS.timedWait(this, left);
    }
    return true;
  }

  static long deadline(Duration wait) {
    return System.nanoTime() + wait.toNanos();
  }
}
