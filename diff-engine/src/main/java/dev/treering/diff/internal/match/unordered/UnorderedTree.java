package dev.treering.diff.internal.match.unordered;

import dev.treering.diff.Rule;
import dev.treering.diff.internal.match.AttributeSets;
import dev.treering.diff.internal.match.KeyHashes;
import dev.treering.diff.internal.tree.Checksum;
import dev.treering.diff.internal.tree.Tree;
import java.util.Arrays;
import java.util.Comparator;

/** A tree with the order taken out: children sorted by label and XHash, which ignores order. */
final class UnorderedTree {
  private static final int[] NO_CHILDREN = {};

  final Tree tree;
  final AttributeSets attributes;
  final long[] labels;
  final long[] hashes;
  final int[][] children;

  /** What inserting or deleting each subtree costs: one for every node and attribute. */
  final int[] costs;

  UnorderedTree(Tree tree, Rule rule) {
    this.tree = tree;
    attributes = new AttributeSets(tree);
    labels = KeyHashes.labels(tree, rule);
    hashes = new long[tree.size()];
    children = new int[tree.size()][];
    costs = new int[tree.size()];
    Comparator<Integer> byLabelThenHash =
        Comparator.<Integer>comparingLong(node -> labels[node])
            .thenComparingLong(node -> hashes[node]);
    for (int node = tree.size() - 1; node >= 0; node--) {
      int[] sorted = tree.subtreeSize(node) == 1 ? NO_CHILDREN : tree.children(node);
      if (sorted.length > 1) {
        sorted = Arrays.stream(sorted).boxed().sorted(byLabelThenHash).mapToInt(n -> n).toArray();
      }
      long hash = node == 0 || tree.isElement(node) ? labels[node] : tree.hash(node);
      costs[node] = 1 + attributes.count(node);
      for (int i = 0; i < attributes.count(node); i++) {
        hash = Checksum.mix(hash, attributes.hash(node, i));
      }
      for (int child : sorted) {
        hash = Checksum.mix(hash, hashes[child]);
        costs[node] += costs[child];
      }
      children[node] = sorted;
      hashes[node] = hash;
    }
  }

  int cost(int[] nodes) {
    int sum = 0;
    for (int node : nodes) {
      sum += costs[node];
    }
    return sum;
  }
}
