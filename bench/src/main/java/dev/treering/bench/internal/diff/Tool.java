package dev.treering.bench.internal.diff;

import dev.treering.bench.internal.History.Pair;
import dev.treering.bench.internal.Timing;
import java.time.Duration;

/** A diff tool, from two versions' bytes to its description of the change. */
interface Tool {
  /** How many operations a tool names, and how many bytes it writes for them. */
  record Result(long operations, long bytes) {}

  String name();

  /** Compares a pair. A tool that can take long checks the deadline as it goes. */
  Result compare(Pair pair, Deadline deadline) throws Exception;

  /** Returns the median time in nanoseconds, or infinity if one comparison passes the limit. */
  default double time(Pair pair, Duration repeatFor, Duration limit) throws Exception {
    Deadline deadline = new Deadline(limit.plus(repeatFor));
    try {
      return Timing.median(repeatFor, () -> compare(pair, deadline));
    } catch (Deadline.Passed e) {
      return Double.POSITIVE_INFINITY;
    }
  }
}
