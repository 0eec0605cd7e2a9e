package dev.treering.diff.internal.match.unordered;

import dev.treering.diff.Rule;
import dev.treering.diff.internal.match.Budget;
import dev.treering.diff.internal.match.Matcher;
import dev.treering.diff.internal.match.Matching;
import dev.treering.diff.internal.match.Settings;
import dev.treering.diff.internal.tree.IntList;
import dev.treering.diff.internal.tree.Tree;

/**
 * X-Diff (Wang, DeWitt and Cai, 2003): the fewest inserts, deletes and updates of nodes and
 * attributes, when order is free and a node matches only one with the same name under its parent's
 * partner.
 *
 * <p>Equal subtrees cost O(n log n) in any order. Changed siblings of one name cost time quadratic
 * in their total size. A group of them that does not fit the budget is paired by {@link
 * RareValues}, and then in document order, which may not be minimal.
 */
public final class UnorderedMatcher implements Matcher {
  private static final long BUDGET = 200_000_000;

  @Override
  public Matching match(Tree old, Tree next, Rule rule) {
    Budget budget = new Settings(rule, "budget").budget(BUDGET);
    return new Descent(new UnorderedTree(old, rule), new UnorderedTree(next, rule), budget).run();
  }

  private static final class Descent {
    private final UnorderedTree old;
    private final UnorderedTree next;
    private final Budget budget;
    private final Distance distance;
    private final Matching matching;
    private final IntList pending = new IntList();
    private boolean approximate;

    Descent(UnorderedTree old, UnorderedTree next, Budget budget) {
      this.old = old;
      this.next = next;
      this.budget = budget;
      distance = new Distance(old, next, budget);
      matching = new Matching(old.tree, next.tree);
    }

    Matching run() {
      pending.add(0);
      while (!pending.isEmpty()) {
        int parent = pending.pop();
        for (Rivals rivals : Rivals.among(old, parent, next, matching.newOf(parent), this::pair)) {
          if (!pairCheapest(rivals)) {
            approximate = true;
            Rivals rest = RareValues.pair(old, next, rivals, this::pair);
            if (!pairCheapest(rest)) {
              rest.pairInOrder(this::pair);
            }
          }
        }
      }
      if (approximate) {
        matching.warn(budget.warning("some siblings were paired by their rare values"));
      }
      return matching;
    }

    private boolean pairCheapest(Rivals rivals) {
      // A pair always beats a delete and an insert, and any two unequal values are one update
      // apart.
      if (rivals.pairCount() <= 1 || !old.tree.isElement(rivals.olds[0])) {
        rivals.pairInOrder(this::pair);
        return true;
      }
      if (!distance.affords(rivals)) {
        return false;
      }
      try {
        int[] partners = distance.assign(rivals);
        for (int i = 0; i < partners.length; i++) {
          if (partners[i] >= 0) {
            pair(rivals.olds[i], rivals.news[partners[i]]);
          }
        }
        return true;
      } catch (Budget.Exhausted e) {
        return false;
      }
    }

    private void pair(int oldNode, int newNode) {
      if (old.tree.hash(oldNode) == next.tree.hash(newNode)) {
        matching.pairSubtrees(oldNode, newNode);
      } else {
        matching.pair(oldNode, newNode);
        pending.add(oldNode);
      }
    }
  }
}
