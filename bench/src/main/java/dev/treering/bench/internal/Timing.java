package dev.treering.bench.internal;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Callable;

/** Wall-clock times, in nanoseconds, and their medians. */
public final class Timing {
  /** Results end here, so that the compiler cannot drop the work that made them. */
  @SuppressWarnings("unused")
  private static volatile int sink;

  private Timing() {}

  /** Times one call. */
  public static double once(Callable<?> work) throws Exception {
    long start = System.nanoTime();
    Object result = work.call();
    long elapsed = System.nanoTime() - start;
    sink = System.identityHashCode(result);
    return (double) elapsed;
  }

  /** Returns the median time of as many calls as fit a budget, and of at least one. */
  public static double median(Duration budget, Callable<?> work) throws Exception {
    List<Double> times = new ArrayList<>();
    long end = System.nanoTime() + budget.toNanos();
    do {
      times.add(once(work));
    } while (System.nanoTime() < end);
    return median(times);
  }

  /** Returns the median of the values that are not NaN, or NaN if there is none. */
  public static double median(Collection<Double> values) {
    List<Double> sorted = values.stream().filter(value -> !value.isNaN()).sorted().toList();
    int size = sorted.size();
    return size == 0 ? Double.NaN : (sorted.get((size - 1) / 2) + sorted.get(size / 2)) / 2;
  }

  /** Times a whole process, whose output is dropped and whose exit status must be as expected. */
  public static double process(List<String> command, int expectedStatus) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    return once(
        () -> {
          int status = builder.start().waitFor();
          if (status != expectedStatus) {
            throw new IOException(command.get(0) + " exited with " + status);
          }
          return status;
        });
  }
}
