package dev.treering.app.internal.cli;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Turns SIGTERM and Ctrl-C into a request that a command sees. The JVM then waits until this is
 * closed, so the command unwinds as it would have at its own end.
 */
public final class StopSignal implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private final Console console;
  private final CountDownLatch asked = new CountDownLatch(1);
  private final CountDownLatch finished = new CountDownLatch(1);
  private final Thread hook = new Thread(this::stop, "treering-stop");
  private volatile boolean clean;

  public StopSignal(Console console) {
    this.console = console;
    Runtime.getRuntime().addShutdownHook(hook);
  }

  public void await() throws InterruptedException {
    asked.await();
  }

  /** Says that all was put away, so that a stop by signal exits 0 and not 143. */
  public void succeeded() {
    clean = true;
  }

  @Override
  public void close() {
    finished.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException stopping) {
      console.flush();
    }
  }

  private void stop() {
    asked.countDown();
    try {
      if (!finished.await(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
        console.warn("stopping took too long; what was acknowledged is safe");
      } else if (clean) {
        Runtime.getRuntime().halt(Action.SUCCESS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
