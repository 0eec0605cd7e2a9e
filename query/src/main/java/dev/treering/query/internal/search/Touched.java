package dev.treering.query.internal.search;

import dev.treering.diff.internal.delta.Operation;
import dev.treering.diff.internal.tree.Tree;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The elements whose passages a delta may have changed. */
final class Touched {
  private Touched() {}

  /** Their XIDs. Each operation is looked up in both versions, since its node may be in either. */
  static Set<Integer> between(Tree old, Tree next, List<Operation> operations) {
    Set<Integer> xids = new TreeSet<>();
    for (Tree tree : List.of(old, next)) {
      BitSet nodes = new BitSet();
      for (Operation operation : operations) {
        int node = tree.nodeOf(operation.xid());
        if (node != Tree.NONE) {
          // Anything but an update changes the names on the paths of the whole subtree.
          nodes.set(
              node, node + (operation instanceof Operation.Update ? 1 : tree.subtreeSize(node)));
          markReaders(tree, node, nodes);
        }
      }
      nodes.stream().filter(tree::isElement).forEach(node -> xids.add(tree.xid(node)));
    }
    return xids;
  }

  /**
   * Marks each ancestor whose passage could take in the node. That goes by depth and not by size,
   * since the change may be what made a subtree too large to be inline, or small enough.
   */
  private static void markReaders(Tree tree, int node, BitSet nodes) {
    int ancestor = tree.parent(node);
    for (int level = 0; level <= Passage.INLINE_NODES && ancestor > 0; level++) {
      nodes.set(ancestor);
      ancestor = tree.parent(ancestor);
    }
  }
}
