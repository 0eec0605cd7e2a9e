package dev.treering.diff.internal.match.structure;

import dev.treering.diff.Rule;
import dev.treering.diff.internal.match.Budget;
import dev.treering.diff.internal.match.KeyHashes;
import dev.treering.diff.internal.match.Matcher;
import dev.treering.diff.internal.match.Matching;
import dev.treering.diff.internal.match.Settings;
import dev.treering.diff.internal.tree.Tree;
import java.util.List;

/**
 * The structure-preserving diff (Schubert, Schaffert and Bry, 2005): of all ways to pair similar
 * nodes, one that retains the greatest weight of relations.
 *
 * <p>The exact search is exponential at worst. Past the budget, the approximate mode's answer
 * stands. If even the graphs do not fit the budget, BULD is used instead.
 */
public final class StructureMatcher implements Matcher {
  private static final long BUDGET = 300_000_000;

  @Override
  public Matching match(Tree old, Tree next, Rule rule) {
    Settings settings = new Settings(rule, "budget", "relations", "alike", "search");
    Budget budget = settings.budget(BUDGET);
    boolean exact = settings.choice("search", "exact", "approximate").equals("exact");
    List<Relation> relations = Relation.parse(settings.list("relations", Relation.USUAL));
    Similarity similarity = new Similarity(settings.list("alike", ""));
    Correspondence pairs;
    try {
      pairs =
          new Correspondence(
              new Graph(old, KeyHashes.of(old, rule), relations, similarity, budget),
              new Graph(next, KeyHashes.of(next, rule), relations, similarity, budget));
    } catch (Budget.Exhausted e) {
      return budget.fallBack(old, next, rule);
    }
    LocalSearch approximation = new LocalSearch(pairs, budget);
    approximation.seed(Budget.buld(old, next, rule), similarity.classCount());
    try {
      approximation.improve();
      return Leftovers.settle(
          exact
              ? new BestFirstSearch(pairs.old, pairs.next, similarity.classCount(), budget)
                  .improveOn(pairs)
              : pairs);
    } catch (Budget.Exhausted e) {
      Matching matching = Leftovers.settle(pairs);
      matching.warn(budget.warning("the best approximation found was used"));
      return matching;
    }
  }
}
