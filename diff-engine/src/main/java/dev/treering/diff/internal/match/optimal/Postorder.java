package dev.treering.diff.internal.match.optimal;

import dev.treering.diff.Rule;
import dev.treering.diff.internal.match.AttributeSets;
import dev.treering.diff.internal.match.KeyHashes;
import dev.treering.diff.internal.tree.Checksum;
import dev.treering.diff.internal.tree.IntList;
import dev.treering.diff.internal.tree.Tree;

/** A tree numbered in postorder from 0, with what each edit of a node costs. */
final class Postorder {
  /** More than any script costs, and safe to add to. */
  static final int NEVER = Integer.MAX_VALUE / 2;

  final int size;
  final int[] nodes;
  final int[] leftmostLeaves;

  /** Inserting or deleting one node with its attributes. */
  final int[] nodeCosts;

  /** Inserting or deleting a subtree at a stroke. */
  final int[] subtreeCosts;

  private final Tree tree;
  private final AttributeSets attributes;

  /** Nodes can be paired when these are equal: it is their kind and their key. */
  private final long[] sorts;

  private final long[] labels;
  private final long[] values;

  Postorder(Tree tree, Rule rule, int subtreeCost) {
    this.tree = tree;
    size = tree.size();
    attributes = new AttributeSets(tree);
    nodes = new int[size];
    leftmostLeaves = new int[size];
    nodeCosts = new int[size];
    subtreeCosts = new int[size];
    sorts = new long[size];
    labels = new long[size];
    values = new long[size];
    long[] keys = KeyHashes.of(tree, rule);
    for (int node = 0; node < size; node++) {
      int place = tree.postfix(node);
      nodes[place] = node;
      leftmostLeaves[place] = place - tree.subtreeSize(node) + 1;
      nodeCosts[place] = 1 + attributes.count(node);
      // Otherwise any document would be two edits away from any other.
      subtreeCosts[place] = tree.depth(node) > 1 ? subtreeCost : NEVER;
      sorts[place] = Checksum.mix(keys[node], tree.kind(node).name().hashCode());
      labels[place] = tree.label(node);
      values[place] = Checksum.of(tree.value(node));
    }
  }

  /** Returns the sum of the key roots' sizes. The work is the product of this for both trees. */
  static double effort(Tree tree) {
    double sum = 0;
    for (int node = 0; node < tree.size(); node++) {
      sum += isKeyRoot(tree, node) ? tree.subtreeSize(node) : 0;
    }
    return sum;
  }

  /** Returns the root and every node with a left sibling, ascending. */
  int[] keyRoots() {
    IntList roots = new IntList();
    for (int place = 0; place < size; place++) {
      if (isKeyRoot(tree, nodes[place])) {
        roots.add(place);
      }
    }
    return roots.toArray();
  }

  /** Returns the renames, updates and attribute edits that turn a node into another. */
  int relabelCost(int place, Postorder other, int otherPlace) {
    if (sorts[place] != other.sorts[otherPlace]) {
      return NEVER;
    }
    return (labels[place] == other.labels[otherPlace] ? 0 : 1)
        + (values[place] == other.values[otherPlace] ? 0 : 1)
        + attributes.distance(nodes[place], other.attributes, other.nodes[otherPlace]);
  }

  private static boolean isKeyRoot(Tree tree, int node) {
    return node == 0 || tree.parent(node) != node - 1;
  }
}
