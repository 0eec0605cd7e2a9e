package dev.treering.diff.internal.match.unordered;

import dev.treering.diff.internal.tree.Checksum;
import dev.treering.diff.internal.tree.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Pairs rivals that are too many to price. A value that only one rival has on each side is a vote
 * for that pair. The cost is linear in the number of rivals.
 */
final class RareValues {
  private static final int NODES_SAMPLED = 256;
  private static final int SHARED = -1;

  private RareValues() {}

  private record Pair(int oldIndex, int newIndex) {}

  /** Reports the pairs with the most votes, and returns the rivals that are left. */
  static Rivals pair(UnorderedTree old, UnorderedTree next, Rivals rivals, Rivals.Pairs pairs) {
    Map<Long, Integer> newOwners = owners(next, rivals.news);
    Map<Pair, Integer> votes = new HashMap<>();
    owners(old, rivals.olds)
        .forEach(
            (value, oldIndex) -> {
              int newIndex = newOwners.getOrDefault(value, SHARED);
              if (oldIndex != SHARED && newIndex != SHARED) {
                votes.merge(new Pair(oldIndex, newIndex), 1, Integer::sum);
              }
            });
    List<Pair> ranked = new ArrayList<>(votes.keySet());
    ranked.sort(
        Comparator.<Pair>comparingInt(pair -> -votes.getOrDefault(pair, 0))
            .thenComparingInt(Pair::oldIndex)
            .thenComparingInt(Pair::newIndex));
    boolean[] oldTaken = new boolean[rivals.olds.length];
    boolean[] newTaken = new boolean[rivals.news.length];
    for (Pair pair : ranked) {
      if (!oldTaken[pair.oldIndex] && !newTaken[pair.newIndex]) {
        oldTaken[pair.oldIndex] = true;
        newTaken[pair.newIndex] = true;
        pairs.add(rivals.olds[pair.oldIndex], rivals.news[pair.newIndex]);
      }
    }
    return new Rivals(left(rivals.olds, oldTaken), left(rivals.news, newTaken));
  }

  private static Map<Long, Integer> owners(UnorderedTree side, int[] rivals) {
    Map<Long, Integer> owners = new HashMap<>();
    for (int index = 0; index < rivals.length; index++) {
      int top = rivals[index];
      for (int node = top;
          node < top + Math.min(side.tree.subtreeSize(top), NODES_SAMPLED);
          node++) {
        owners.merge(side.hashes[node], index, RareValues::soleOwner);
        for (int i = 0; i < side.attributes.count(node); i++) {
          long value = Checksum.mix(side.labels[node], side.attributes.hash(node, i));
          owners.merge(value, index, RareValues::soleOwner);
        }
      }
    }
    return owners;
  }

  private static Integer soleOwner(Integer first, Integer second) {
    return first.equals(second) ? first : Integer.valueOf(SHARED);
  }

  private static IntList left(int[] nodes, boolean[] taken) {
    IntList left = new IntList();
    for (int i = 0; i < nodes.length; i++) {
      if (!taken[i]) {
        left.add(nodes[i]);
      }
    }
    return left;
  }
}
