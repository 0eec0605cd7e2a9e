package dev.treering.testing;

import java.util.function.LongConsumer;

/**
 * Runs a property for many seeds, and names the one that fails. {@code -Dtreering.seed=N} replays
 * it, and {@code -Dtreering.cases=N} tries so many instead.
 */
public final class Seeds {
  private Seeds() {}

  /** Checks a property for the seeds from 1 to {@code cases}. */
  public static void each(int cases, LongConsumer property) {
    Long only = Long.getLong("treering.seed");
    long last = only != null ? only : Integer.getInteger("treering.cases", cases);
    for (long seed = only != null ? only : 1; seed <= last; seed++) {
      try {
        property.accept(seed);
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("fails with -Dtreering.seed=" + seed + ": " + e, e);
      }
    }
  }
}
