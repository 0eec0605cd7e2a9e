package dev.treering.store.internal;

import java.util.concurrent.ThreadFactory;

/** Threads that do not keep a program running which forgot to close its warehouse. */
public final class Daemons {
  private Daemons() {}

  /** Returns a maker of threads called {@code treering-} and their job. */
  public static ThreadFactory named(String job) {
    return task -> {
      Thread thread = new Thread(task, "treering-" + job);
      thread.setDaemon(true);
      return thread;
    };
  }
}
