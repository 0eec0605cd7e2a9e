package dev.treering.diff.internal.match;

import dev.treering.diff.Algorithm;
import dev.treering.diff.Rule;
import dev.treering.diff.internal.tree.Tree;
import java.util.List;
import java.util.Map;

/**
 * How much work a costly matcher may do. It counts steps and not time, so that a matching is the
 * same on every machine.
 */
public final class Budget {
  private final Algorithm algorithm;
  private final long limit;
  private long spent;

  Budget(Algorithm algorithm, long limit) {
    this.algorithm = algorithm;
    this.limit = limit;
  }

  /** Ends a search that has run out of steps. */
  public static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Carries no stack trace, since the matcher that set the budget always catches it. */
    public Exhausted() {
      super(null, null, false, false);
    }
  }

  /** Counts work, and throws {@link Exhausted} past the limit. */
  public void spend(long steps) {
    spent += steps;
    if (spent > limit) {
      throw new Exhausted();
    }
  }

  /** Tells whether so many more steps are within the limit. */
  public boolean affords(double steps) {
    return steps <= (double) (limit - spent);
  }

  /** Returns the warning for a budget that ran out, given what was done instead. */
  public String warning(String outcome) {
    return "%s: over the budget of %s steps, so %s (the budget option raises it)"
        .formatted(algorithm.label(), Long.toString(limit), outcome);
  }

  /** Matches with BULD instead, and says so. */
  public Matching fallBack(Tree old, Tree next, Rule rule) {
    Matching matching = buld(old, next, rule);
    matching.warn(warning("buld was used instead"));
    return matching;
  }

  /** Returns BULD's matching under another algorithm's rule. */
  public static Matching buld(Tree old, Tree next, Rule rule) {
    Rule plain = new Rule(rule.keys(), List.of(), List.of(), Algorithm.BULD, Map.of());
    return Matchers.of(Algorithm.BULD).match(old, next, plain);
  }
}
