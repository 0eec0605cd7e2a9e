package dev.treering.diff.internal.match;

import static dev.treering.diff.internal.match.SmallTrees.changes;
import static dev.treering.diff.internal.match.SmallTrees.types;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.treering.diff.Algorithm;
import dev.treering.diff.Rule;
import dev.treering.diff.internal.tree.Tree;
import java.util.Random;
import org.junit.jupiter.api.Test;

class StructureMatcherTest {
  private static final Rule STRUCTURE = Rule.NONE.withAlgorithm(Algorithm.STRUCTURE);

  private interface Edge {
    boolean joins(Tree tree, int from, int to);
  }

  private record Weighted(double weight, Edge edge) {}

  /** Figures 2 and 3 of the paper: one c joins the other, and its b goes. */
  @Test
  void thePapersSampleKeepsBothLeaves() {
    String old = "<a><b><c/></b><b><c/></b></a>";
    String next = "<a><b><c/><c/></b></a>";
    assertThat(changes(old, next, STRUCTURE))
        .map(change -> change.type().label() + " " + change.path().replaceAll("\\[.]", ""))
        .containsExactlyInAnyOrder("delete /a/b", "move /a/b/c");
  }

  @Test
  void keepsTheElementsAndMovesTheTextsWhereThatRetainsMore() {
    String form = "<doc><title><b>%s</b></title><par><b>%s</b></par></doc>";
    String old = form.formatted("A first long sentence", "A second long sentence");
    String next = form.formatted("A second long sentence", "A first long sentence");
    Rule elements = STRUCTURE.withOption("relations", "./* | ./*/* = 3; .//text()");
    assertThat(SmallTrees.match(old, next, elements).newOf(3)).isEqualTo(3);
    assertThat(SmallTrees.match(old, next, elements).newOf(4)).isEqualTo(7);
    Rule texts = STRUCTURE.withOption("relations", "*; self::b/text() = 5");
    assertThat(SmallTrees.match(old, next, texts).newOf(3)).isEqualTo(6);
    assertThat(changes(old, next, elements)).isNotEqualTo(changes(old, next, Rule.NONE));
  }

  @Test
  void namesDeclaredAlikeAreRenamed() {
    String old = "<p>a <em>very</em> good day</p>";
    String next = old.replace("em>", "i>");
    assertThat(types(old, next, STRUCTURE.withOption("alike", "b,strong; em,i")))
        .containsExactly("rename");
    assertThat(types(old, next, STRUCTURE)).contains("delete", "insert").doesNotContain("rename");
  }

  @Test
  void equalsABruteForceSearch() {
    SmallTrees.assertMinimal(
        STRUCTURE,
        lost(
            1,
            new Weighted(1, (tree, from, to) -> tree.parent(to) == from),
            new Weighted(1, (tree, from, to) -> tree.parent(tree.parent(to)) == from)));
  }

  @Test
  void equalsABruteForceSearchUnderWeightedRelations() {
    SmallTrees.assertMinimal(
        STRUCTURE.withOption("relations", ".//node()=0.5; b=2; next-sibling()=3"),
        lost(
            0,
            new Weighted(0.5, Tree::contains),
            new Weighted(2, (tree, from, to) -> tree.parent(to) == from && isB(tree, to)),
            new Weighted(3, (tree, from, to) -> tree.nextSibling(from) == to)));
  }

  @Test
  void theApproximateModeNeedsNoSearchAndTheExactOneSaysWhenItGivesUp() {
    Random random = new Random(1);
    String old = "<r>" + SmallTrees.random(random, 200) + SmallTrees.random(random, 200) + "</r>";
    String next = "<r>" + SmallTrees.random(random, 200) + SmallTrees.random(random, 200) + "</r>";
    Rule poor = STRUCTURE.withOption("budget", "2e6");
    assertThat(SmallTrees.match(old, next, poor).warnings())
        .singleElement()
        .asString()
        .contains("approximation");
    assertThat(SmallTrees.match(old, next, poor.withOption("search", "approximate")).warnings())
        .isEmpty();
    assertThat(SmallTrees.match(old, next, poor.withOption("budget", "9")).warnings())
        .singleElement()
        .asString()
        .contains("buld");
  }

  @Test
  void aRelationMustLeadDown() {
    assertThatThrownBy(() -> types("<a/>", "<b/>", STRUCTURE.withOption("relations", "/a/b")))
        .hasMessageContaining("must lead down");
  }

  private static boolean isB(Tree tree, int node) {
    return tree.isElement(node) && tree.name(node).local().equals("b");
  }

  /** The retained weight, negated. */
  private static SmallTrees.Objective lost(double attributeWeight, Weighted... relations) {
    return (old, next, newOf) -> {
      double retained = 0;
      for (int from = 1; from < old.size(); from++) {
        if (!similar(old, from, next, newOf[from])) {
          continue;
        }
        if (old.attributes(from).equals(next.attributes(newOf[from]))) {
          retained += attributeWeight * old.attributes(from).size();
        }
        for (int to = from + 1; to < old.size(); to++) {
          for (Weighted relation : relations) {
            if (relation.edge.joins(old, from, to)
                && similar(old, to, next, newOf[to])
                && relation.edge.joins(next, newOf[from], newOf[to])) {
              retained += relation.weight;
            }
          }
        }
      }
      return 0 - retained;
    };
  }

  private static boolean similar(Tree old, int node, Tree next, int partner) {
    return partner != Tree.NONE
        && old.label(node) == next.label(partner)
        && old.value(node).equals(next.value(partner));
  }
}
