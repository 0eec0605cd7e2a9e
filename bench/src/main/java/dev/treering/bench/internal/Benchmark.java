package dev.treering.bench.internal;

/** One measurement that can run alone. {@link Bench} lists them all. */
public interface Benchmark {
  /** Returns the name given to {@code bench/run}. */
  String name();

  /** Returns what is measured, in one line. */
  String description();

  /** Measures, and reports to the run. */
  void measure(Run run) throws Exception;
}
