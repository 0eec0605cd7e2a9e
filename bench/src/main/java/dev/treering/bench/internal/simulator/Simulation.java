package dev.treering.bench.internal.simulator;

import dev.treering.diff.internal.match.Matching;
import dev.treering.diff.internal.tree.Tree;

/**
 * A changed document, and what was really done to it.
 *
 * @param next the new version's bytes
 * @param origins for each node of the new version, the old node that it is, or {@link Tree#NONE}
 */
public record Simulation(byte[] next, int[] origins) {
  /** Returns the matching from which the perfect delta follows. */
  public Matching perfect(Tree oldTree, Tree newTree) {
    if (newTree.size() != origins.length) {
      throw new IllegalArgumentException(
          "the simulator wrote " + origins.length + " nodes, but " + newTree.size() + " were read");
    }
    Matching matching = new Matching(oldTree, newTree);
    for (int node = 1; node < origins.length; node++) {
      if (origins[node] != Tree.NONE) {
        matching.pair(origins[node], node);
      }
    }
    return matching;
  }
}
