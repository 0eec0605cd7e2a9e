package dev.treering.diff.internal.match.fmes;

import dev.treering.diff.internal.match.Budget;
import dev.treering.diff.internal.match.Matching;
import dev.treering.diff.internal.tree.Tree;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The second criterion: elements match when they have one label, and the leaves they have in common
 * are more than a share of the larger one's.
 *
 * <p>The paper tests elements pair by pair. Here an element's leaves are one run, so a partner must
 * hold one of a few evenly spaced partners of those leaves, and only their ancestors are tested.
 */
final class InnerMatching {
  private final Leaves old;
  private final Leaves next;
  private final int[] leafPartners;
  private final double threshold;
  private final Budget budget;

  /** Whether the attributes of elements that have content count among the leaves. */
  private final boolean ornaments;

  /** How many counted leaves come before each new leaf. */
  private final int[] newRanks;

  InnerMatching(
      Leaves old,
      Leaves next,
      int[] leafPartners,
      double threshold,
      boolean ornaments,
      Budget budget) {
    this.old = old;
    this.next = next;
    this.leafPartners = leafPartners;
    this.threshold = threshold;
    this.ornaments = ornaments;
    this.budget = budget;
    newRanks = new int[next.size() + 1];
    for (int leaf = 0; leaf < next.size(); leaf++) {
      newRanks[leaf + 1] = newRanks[leaf] + (ornaments || !next.isOrnament(leaf) ? 1 : 0);
    }
  }

  /** Pairs elements from the bottom up. */
  void pairInto(Matching matching) {
    for (int node = old.tree.size() - 1; node > 0; node--) {
      if (old.tree.isElement(node) && matching.newOf(node) == Tree.NONE) {
        int partner = bestPartner(node, matching);
        if (partner != Tree.NONE) {
          matching.pair(node, partner);
        }
      }
    }
  }

  private int bestPartner(int element, Matching matching) {
    budget.spend(old.end(element) - old.first(element));
    int[] partners =
        IntStream.range(old.first(element), old.end(element))
            .filter(leaf -> ornaments || !old.isOrnament(leaf))
            .map(this::countedPartner)
            .sorted()
            .toArray();
    int leaves = partners.length;
    int best = Tree.NONE;
    double bestShare = Math.min(threshold, Math.nextDown(1.0));
    int stride = Math.max(1, (int) (threshold * leaves));
    for (int i = leaves - 1; i >= 0 && partners[i] != LeafMatching.NONE; i -= stride) {
      for (int node = next.holder(partners[i]); node > 0; node = next.tree.parent(node)) {
        budget.spend(1);
        int larger = Math.max(leaves, newRanks[next.end(node)] - newRanks[next.first(node)]);
        if (leaves <= bestShare * larger) {
          break;
        }
        if (next.labels[node] == old.labels[element] && matching.oldOf(node) == Tree.NONE) {
          int common = rank(partners, next.end(node)) - rank(partners, next.first(node));
          if ((double) common / larger > bestShare) {
            bestShare = (double) common / larger;
            best = node;
          }
        }
      }
    }
    return best;
  }

  private int countedPartner(int leaf) {
    int partner = leafPartners[leaf];
    return partner == LeafMatching.NONE || newRanks[partner + 1] > newRanks[partner]
        ? partner
        : LeafMatching.NONE;
  }

  /** Counts the items below a leaf's number. */
  private static int rank(int[] sorted, int leaf) {
    int found = Arrays.binarySearch(sorted, leaf);
    return found >= 0 ? found : -found - 1;
  }
}
