package dev.treering.diff.internal.match;

import dev.treering.diff.Algorithm;
import dev.treering.diff.internal.match.buld.Buld;
import dev.treering.diff.internal.match.fmes.FmesMatcher;
import dev.treering.diff.internal.match.optimal.OptimalMatcher;
import dev.treering.diff.internal.match.structure.StructureMatcher;
import dev.treering.diff.internal.match.unordered.UnorderedMatcher;

/** The matcher behind each {@link Algorithm}. */
public final class Matchers {
  private Matchers() {}

  /** Returns an algorithm's matcher. */
  public static Matcher of(Algorithm algorithm) {
    return switch (algorithm) {
      case BULD -> new Buld();
      case UNORDERED -> new UnorderedMatcher();
      case FMES -> new FmesMatcher();
      case STRUCTURE -> new StructureMatcher();
      case OPTIMAL -> new OptimalMatcher();
    };
  }
}
