package dev.treering.query.internal.worker;

import java.time.Duration;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Kills a worker once it has used its time. The count can be paused. */
final class Deadline {
  private final ScheduledExecutorService timer;
  private final Worker worker;
  private long remaining;
  private long since;
  private Future<?> alarm;
  private boolean counting = true;
  private boolean passed;

  Deadline(ScheduledExecutorService timer, Worker worker, Duration time) {
    this.timer = timer;
    this.worker = worker;
    this.remaining = TimeUnit.NANOSECONDS.convert(time);
    this.since = System.nanoTime();
    this.alarm = timer.schedule(this::expire, remaining, TimeUnit.NANOSECONDS);
  }

  synchronized void pause() {
    alarm.cancel(false);
    remaining -= System.nanoTime() - since;
    counting = false;
  }

  synchronized void resume() {
    since = System.nanoTime();
    counting = true;
    if (remaining <= 0) {
      expire();
    } else {
      alarm = timer.schedule(this::expire, remaining, TimeUnit.NANOSECONDS);
    }
  }

  synchronized boolean hasPassed() {
    return passed;
  }

  private synchronized void expire() {
    // An alarm that was already ringing must not kill a worker that has gone back to the pool.
    if (counting) {
      passed = true;
      worker.kill();
    }
  }
}
