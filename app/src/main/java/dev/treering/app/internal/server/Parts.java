package dev.treering.app.internal.server;

import dev.treering.app.internal.api.Problem;
import java.util.ArrayDeque;
import java.util.Deque;

/** What has been started, to be stopped in the reverse order, whatever fails on the way. */
public final class Parts implements AutoCloseable {
  private final Deque<AutoCloseable> started = new ArrayDeque<>();

  public <T extends AutoCloseable> T add(T part) {
    started.push(part);
    return part;
  }

  @Override
  public void close() {
    Exception failure = null;
    while (!started.isEmpty()) {
      try {
        started.pop().close();
      } catch (Exception e) {
        failure = failure == null ? e : failure;
      }
    }
    if (failure != null) {
      throw Problem.of(failure);
    }
  }
}
