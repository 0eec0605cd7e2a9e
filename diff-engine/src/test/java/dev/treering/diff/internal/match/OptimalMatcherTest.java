package dev.treering.diff.internal.match;

import static dev.treering.diff.internal.match.SmallTrees.types;
import static org.assertj.core.api.Assertions.assertThat;

import dev.treering.diff.Algorithm;
import dev.treering.diff.Rule;
import dev.treering.diff.internal.tree.Tree;
import org.junit.jupiter.api.Test;

class OptimalMatcherTest {
  private static final Rule OPTIMAL = Rule.NONE.withAlgorithm(Algorithm.OPTIMAL);

  @Test
  void equalsABruteForceSearch() {
    SmallTrees.assertMinimal(OPTIMAL, editDistance(Integer.MAX_VALUE));
  }

  @Test
  void equalsABruteForceSearchWithWholeSubtrees() {
    SmallTrees.assertMinimal(OPTIMAL.withOption("costs", "subtrees"), editDistance(1));
    SmallTrees.assertMinimal(OPTIMAL.withOption("subtree-cost", "2"), editDistance(2));
  }

  @Test
  void aMoveIsADeleteAndAnInsert() {
    String old = "<r><a>the first of them</a><b><c>second</c><d>third</d></b></r>";
    String next = "<r><b><c>second</c><d>third</d></b><a>the first of them</a></r>";
    assertThat(types(old, next, OPTIMAL)).containsExactlyInAnyOrder("delete", "insert");
    assertThat(types(old, next, Rule.NONE)).containsExactly("move");
  }

  @Test
  void aCheapSubtreeIsReplacedRatherThanRewritten() {
    String old = "<r><p><a>1</a><b>2</b><c>3</c></p></r>";
    String next = "<r><p><a>4</a><b>5</b><c>6</c></p></r>";
    assertThat(types(old, next, OPTIMAL)).containsExactly("update", "update", "update");
    assertThat(types(old, next, OPTIMAL.withOption("costs", "subtrees")))
        .containsExactlyInAnyOrder("delete", "insert");
  }

  @Test
  void largeDocumentsGoToBuldWithAWarning() {
    String old = "<r>" + "<a/>".repeat(4000) + "</r>";
    assertThat(SmallTrees.match(old, old.replace("<r>", "<r>x"), OPTIMAL).warnings())
        .singleElement()
        .asString()
        .contains("budget", "buld");
  }

  private static SmallTrees.Objective editDistance(int subtreeCost) {
    return (old, next, newOf) -> {
      int cost = 0;
      for (int node = 1; node < old.size(); node++) {
        if (newOf[node] == Tree.NONE) {
          continue;
        }
        for (int earlier = 1; earlier < node; earlier++) {
          if (newOf[earlier] != Tree.NONE
              && (newOf[earlier] > newOf[node]
                  || old.contains(earlier, node) != next.contains(newOf[earlier], newOf[node]))) {
            return Double.POSITIVE_INFINITY;
          }
        }
        cost += SmallTrees.relabelling(old, node, next, newOf[node]);
      }
      return cost
          + SmallTrees.removal(old, 0, newOf, subtreeCost)
          + SmallTrees.removal(next, 0, SmallTrees.inverse(newOf, next), subtreeCost);
    };
  }
}
