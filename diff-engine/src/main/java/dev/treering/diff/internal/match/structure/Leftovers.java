package dev.treering.diff.internal.match.structure;

import dev.treering.diff.internal.match.Matching;
import dev.treering.diff.internal.tree.Tree;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToLongFunction;

/**
 * Turns a correspondence into a matching, settling what the objective leaves open. A pair that
 * retains nothing (the paper's "stray match") is dropped. Free children of paired nodes are then
 * paired in order: similar ones first, then values that changed, which become updates.
 */
final class Leftovers {
  private Leftovers() {}

  static Matching settle(Correspondence pairs) {
    Graph old = pairs.old;
    Graph next = pairs.next;
    Matching matching = new Matching(old.tree, next.tree);
    for (int node = 1; node < old.tree.size(); node++) {
      if (pairs.retainedAt(node) > 0) {
        matching.pair(node, pairs.newOf[node]);
      }
    }
    for (int node = 0; node < old.tree.size(); node++) {
      if (matching.newOf(node) != Tree.NONE && old.tree.subtreeSize(node) > 1) {
        pairChildren(
            matching,
            node,
            o -> old.tree.hash(o) + old.classes[o],
            n -> next.tree.hash(n) + next.classes[n]);
        pairChildren(matching, node, o -> old.classes[o], n -> next.classes[n]);
        pairChildren(matching, node, o -> sort(old, o), n -> sort(next, n));
      }
    }
    return matching;
  }

  private static long sort(Graph graph, int node) {
    return graph.tree.isElement(node) ? graph.classes[node] : graph.tree.label(node);
  }

  private static void pairChildren(
      Matching matching, int parent, IntToLongFunction oldSort, IntToLongFunction newSort) {
    Map<Long, Deque<Integer>> free = new HashMap<>();
    for (int child : matching.newTree().children(matching.newOf(parent))) {
      if (matching.oldOf(child) == Tree.NONE) {
        free.computeIfAbsent(newSort.applyAsLong(child), sort -> new ArrayDeque<>()).add(child);
      }
    }
    for (int child : free.isEmpty() ? new int[0] : matching.oldTree().children(parent)) {
      Deque<Integer> alike = free.get(oldSort.applyAsLong(child));
      if (matching.newOf(child) == Tree.NONE && alike != null && !alike.isEmpty()) {
        matching.pair(child, alike.remove());
      }
    }
  }
}
