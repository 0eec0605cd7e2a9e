package dev.treering.diff.internal.match.buld;

import dev.treering.diff.internal.tree.IntList;
import dev.treering.diff.internal.tree.Tree;
import java.util.Arrays;

/** One side's free nodes at one moment, each with the top of the free subtree that it is in. */
final class FreeNodes {
  final int[] nodes;
  private final int[] tops;

  FreeNodes(Side side) {
    Tree tree = side.tree;
    nodes = side.freeNodes().toArray();
    tops = new int[nodes.length];
    IntList open = new IntList();
    for (int i = 0; i < nodes.length; i++) {
      while (!open.isEmpty() && !tree.contains(nodes[open.last()], nodes[i])) {
        open.pop();
      }
      boolean inside = !open.isEmpty() && nodes[open.last()] == tree.parent(nodes[i]);
      tops[i] = inside ? tops[open.last()] : nodes[i];
      open.add(i);
    }
  }

  /** Returns the highest node above a free one with only free nodes between them, or itself. */
  int top(int node) {
    return tops[Arrays.binarySearch(nodes, node)];
  }

  /** Returns the top for the node at an index. */
  int topAt(int index) {
    return tops[index];
  }
}
