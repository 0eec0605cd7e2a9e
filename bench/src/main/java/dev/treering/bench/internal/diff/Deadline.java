package dev.treering.bench.internal.diff;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Stops a peer from within its own callbacks, at the cost of reading one field. */
final class Deadline {
  /** Thrown through the peer's code. */
  static final class Passed extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private volatile boolean passed;

  Deadline(Duration from) {
    CompletableFuture.delayedExecutor(from.toMillis(), TimeUnit.MILLISECONDS, Runnable::run)
        .execute(() -> passed = true);
  }

  void check() {
    if (passed) {
      throw new Passed();
    }
  }
}
