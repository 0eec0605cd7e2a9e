package dev.treering.diff.internal.match.fmes;

import dev.treering.diff.Rule;
import dev.treering.diff.internal.match.Budget;
import dev.treering.diff.internal.match.Matcher;
import dev.treering.diff.internal.match.Matching;
import dev.treering.diff.internal.match.Settings;
import dev.treering.diff.internal.tree.Tree;

/**
 * FastMatch (Chawathe, Rajaraman, Garcia-Molina and Widom, 1996), which follows a text that was
 * both moved and edited. Roots of one name always match.
 *
 * <p>Time is about linear in the unchanged leaves and quadratic in the changed ones. Past the
 * budget, BULD is used instead.
 */
public final class FmesMatcher implements Matcher {
  private static final long BUDGET = 500_000_000;

  @Override
  public Matching match(Tree old, Tree next, Rule rule) {
    Settings settings = new Settings(rule, "budget", "leaf-threshold", "inner-threshold");
    Budget budget = settings.budget(BUDGET);
    double leafThreshold = settings.number("leaf-threshold", 0.6, 0, 1);
    double innerThreshold = settings.number("inner-threshold", 0.5, 0, 1);
    Leaves oldLeaves = new Leaves(old, rule);
    Leaves newLeaves = new Leaves(next, rule);
    Matching matching = new Matching(old, next);
    if (oldLeaves.labels[old.root()] == newLeaves.labels[next.root()]) {
      matching.pair(old.root(), next.root());
    }
    try {
      int[] partners = LeafMatching.of(oldLeaves, newLeaves, leafThreshold, budget);
      for (int leaf = 0; leaf < partners.length; leaf++) {
        if (partners[leaf] != LeafMatching.NONE && oldLeaves.get(leaf).node != Tree.NONE) {
          matching.pair(oldLeaves.get(leaf).node, newLeaves.get(partners[leaf]).node);
        }
      }
      // Attributes help to find a partner, but a change of them does not part two that share
      // content.
      for (boolean ornaments : new boolean[] {true, false}) {
        new InnerMatching(oldLeaves, newLeaves, partners, innerThreshold, ornaments, budget)
            .pairInto(matching);
      }
      return matching;
    } catch (Budget.Exhausted e) {
      return budget.fallBack(old, next, rule);
    }
  }
}
