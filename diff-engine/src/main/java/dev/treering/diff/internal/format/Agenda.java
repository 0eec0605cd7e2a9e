package dev.treering.diff.internal.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Recursion without the call stack. What a step puts off runs, in the order given, as soon as that
 * step returns, and before anything that was put off earlier.
 */
public final class Agenda {
  private final Deque<Runnable> waiting = new ArrayDeque<>();
  private final List<Runnable> putOff = new ArrayList<>();

  /** Puts a step off until the current one has returned. */
  public void then(Runnable step) {
    putOff.add(step);
  }

  /** Runs a step and all that follows from it. */
  public void run(Runnable first) {
    for (Runnable step = first; step != null; step = waiting.poll()) {
      step.run();
      while (!putOff.isEmpty()) {
        waiting.push(putOff.remove(putOff.size() - 1));
      }
    }
  }
}
