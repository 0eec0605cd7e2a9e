package dev.treering.diff.internal.match;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.treering.diff.Change;
import dev.treering.diff.ReadOptions;
import dev.treering.diff.Rule;
import dev.treering.diff.XmlDiff;
import dev.treering.diff.internal.read.TreeReader;
import dev.treering.diff.internal.tree.Tree;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Little documents for the matchers' tests, and a search through every matching of two of them. */
final class SmallTrees {
  static final long SEED = Long.getLong("seed", 8);

  /** What a matching costs, given each old node's partner; infinite if it is not allowed. */
  interface Objective {
    double cost(Tree old, Tree next, int[] newOf);
  }

  private SmallTrees() {}

  static Tree tree(String xml) {
    return TreeReader.read(xml.getBytes(UTF_8), ReadOptions.DEFAULT);
  }

  static Matching match(String old, String next, Rule rule) {
    return Matchers.of(rule.algorithm()).match(tree(old), tree(next), rule);
  }

  static List<Change> changes(String old, String next, Rule rule) {
    return XmlDiff.compare(old.getBytes(UTF_8), next.getBytes(UTF_8), rule).changes();
  }

  static List<String> types(String old, String next, Rule rule) {
    return changes(old, next, rule).stream().map(change -> change.type().label()).toList();
  }

  /** Returns a document of at most so many nodes below its root, with few names and values. */
  static String random(Random random, int nodes) {
    return "<r>" + content(random, random.nextInt(nodes + 1)) + "</r>";
  }

  private static String content(Random random, int nodes) {
    StringBuilder xml = new StringBuilder();
    for (int left = nodes; left > 0; left--) {
      if (random.nextInt(4) == 0) {
        xml.append("xyz".charAt(random.nextInt(3)));
      } else {
        int inside = random.nextInt(left);
        String name = random.nextInt(3) == 0 ? "b" : "a";
        String attribute = random.nextInt(4) == 0 ? " k='" + random.nextInt(2) + "'" : "";
        xml.append("<" + name + attribute + ">" + content(random, inside) + "</" + name + ">");
        left -= inside;
      }
    }
    return xml.toString();
  }

  /** Checks a matcher against every possible matching, on random pairs. */
  static void assertMinimal(Rule rule, Objective objective) {
    Random random = new Random(SEED);
    for (int round = 0; round < 300; round++) {
      String old = random(random, 6);
      String next = random(random, 6);
      Matching matching = match(old, next, rule);
      Tree a = matching.oldTree();
      Tree b = matching.newTree();
      int[] found = new int[a.size()];
      Arrays.setAll(found, matching::newOf);
      assertThat(matching.warnings()).isEmpty();
      assertThat(objective.cost(a, b, found))
          .as("seed %d: %s to %s", SEED, old, next)
          .isEqualTo(least(a, b, new int[a.size()], 1, 0, objective));
    }
  }

  private static double least(
      Tree old, Tree next, int[] newOf, int node, int taken, Objective objective) {
    if (node == old.size()) {
      return objective.cost(old, next, newOf);
    }
    newOf[node] = Tree.NONE;
    double least = least(old, next, newOf, node + 1, taken, objective);
    for (int partner = 1; partner < next.size(); partner++) {
      if ((taken >> partner & 1) == 0 && old.kind(node) == next.kind(partner)) {
        newOf[node] = partner;
        least = Math.min(least, least(old, next, newOf, node + 1, taken | 1 << partner, objective));
      }
    }
    return least;
  }

  /** Counts the renames, updates and attribute edits between two nodes of these documents. */
  static int relabelling(Tree old, int node, Tree next, int partner) {
    return (old.label(node) == next.label(partner) ? 0 : 1)
        + (old.value(node).equals(next.value(partner)) ? 0 : 1)
        + (old.attributes(node).equals(next.attributes(partner)) ? 0 : 1);
  }

  static int[] inverse(int[] newOf, Tree next) {
    int[] oldOf = new int[next.size()];
    Arrays.fill(oldOf, Tree.NONE);
    for (int node = 0; node < newOf.length; node++) {
      if (newOf[node] != Tree.NONE) {
        oldOf[newOf[node]] = node;
      }
    }
    return oldOf;
  }

  /** Prices the unpaired nodes, where a wholly unpaired subtree costs at most {@code cap}. */
  static int removal(Tree tree, int node, int[] partners, int cap) {
    int cost = partners[node] == Tree.NONE ? 1 + tree.attributes(node).size() : 0;
    for (int child : tree.children(node)) {
      cost += removal(tree, child, partners, cap);
    }
    boolean whole =
        Arrays.stream(partners, node, node + tree.subtreeSize(node)).allMatch(p -> p == Tree.NONE);
    return whole && tree.depth(node) > 1 ? Math.min(cost, cap) : cost;
  }
}
