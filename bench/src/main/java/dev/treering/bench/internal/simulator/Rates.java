package dev.treering.bench.internal.simulator;

/** The probability, for each node, of each kind of change. */
public record Rates(double delete, double update, double insert, double move) {
  /** Returns rates that add up to a total, shared equally by the four kinds. */
  public static Rates uniform(double total) {
    return new Rates(total / 4, total / 4, total / 4, total / 4);
  }
}
