package dev.treering.alerter.internal.log;

/** Hands out places in the log, and knows up to where the log is complete. */
public interface Places {
  /** Reserves a run of places, {@link #step} apart, and returns the first. */
  long reserve(int count);

  /** Returns the distance between the places of a run. */
  int step();

  /** Says that a run's batch is written, or never will be. */
  void settle(long first);

  /** Returns the last place that was handed out. */
  long last();

  /** Returns the place up to which no alert can still appear. */
  long visible();

  /** Waits until a place after {@code position} is visible, or until the deadline. */
  boolean await(long position, long deadlineNanos) throws InterruptedException;
}
