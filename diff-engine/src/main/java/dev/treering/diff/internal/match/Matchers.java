package dev.treering.diff.internal.match;

import dev.treering.diff.Algorithm;
import dev.treering.diff.TreeringException;
import dev.treering.diff.internal.match.buld.Buld;

/** The matcher behind each {@link Algorithm}. */
public final class Matchers {
  private Matchers() {}

  /** Returns an algorithm's matcher. */
  public static Matcher of(Algorithm algorithm) {
    if (algorithm != Algorithm.BULD) {
      throw new TreeringException("the algorithm " + algorithm.label() + " is not available");
    }
    return new Buld();
  }
}
