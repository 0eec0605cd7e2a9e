package dev.treering.diff.internal.match.optimal;

import dev.treering.diff.Rule;
import dev.treering.diff.TreeringException;
import dev.treering.diff.internal.match.Budget;
import dev.treering.diff.internal.match.Matcher;
import dev.treering.diff.internal.match.Matching;
import dev.treering.diff.internal.match.Settings;
import dev.treering.diff.internal.tree.Tree;

/**
 * Zhang and Shasha's minimal edit distance (1989). Inserting, deleting, renaming or updating a node
 * or an attribute costs one, and there are no moves. With {@code costs=subtrees}, a whole subtree
 * can also be inserted or deleted at a fixed price, as Barnard, Clarke and Duncan proposed.
 *
 * <p>Time is the product of the two sizes and the two depths, and memory is eight bytes for each
 * pair of nodes. Both are known at the start, so trees past the budget go to BULD at once.
 */
public final class OptimalMatcher implements Matcher {
  private static final long BUDGET = 500_000_000;

  /** A pair of nodes is charged at least this, which holds the usual budget to 80 MB. */
  private static final int STEPS_PER_PAIR = 50;

  private static final int BYTES_PER_PAIR = 8;

  @Override
  public Matching match(Tree old, Tree next, Rule rule) {
    Settings settings = new Settings(rule, "budget", "costs", "subtree-cost");
    Budget budget = settings.budget(BUDGET);
    boolean subtrees =
        settings.choice("costs", "nodes", "subtrees").equals("subtrees")
            || rule.options().containsKey("subtree-cost");
    int subtreeCost = subtrees ? (int) settings.number("subtree-cost", 1, 1, 1e6) : Postorder.NEVER;
    Matching matching = new Matching(old, next);
    if (old.hash(0) == next.hash(0)) {
      matching.pairSubtrees(0, 0);
      return matching;
    }
    double pairs = (double) old.size() * next.size();
    if (!budget.affords(
        Math.max(pairs * STEPS_PER_PAIR, Postorder.effort(old) * Postorder.effort(next)))) {
      return budget.fallBack(old, next, rule);
    }
    // Falling back here would make the matching depend on the heap.
    if (pairs * BYTES_PER_PAIR > 0.7 * (double) Runtime.getRuntime().maxMemory()) {
      throw new TreeringException(
          "optimal needs %s MB for these documents; raise -Xmx in JAVA_OPTS or lower the budget"
              .formatted(Long.toString((long) (pairs * BYTES_PER_PAIR / (1 << 20)))));
    }
    new ZhangShasha(new Postorder(old, rule, subtreeCost), new Postorder(next, rule, subtreeCost))
        .pairInto(matching);
    return matching;
  }
}
