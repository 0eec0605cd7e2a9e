package dev.treering.diff.internal.match.structure;

import static dev.treering.diff.internal.match.structure.Correspondence.NONE;

import dev.treering.diff.internal.match.Budget;
import dev.treering.diff.internal.match.Matching;
import dev.treering.diff.internal.tree.Tree;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;

/**
 * The approximate mode. It starts from another matcher's pairs and from the classes that leave no
 * choice. Then each vertex that loses an edge tries the places that would keep one, swapping with
 * whoever is there, until no swap retains more.
 */
final class LocalSearch {
  private static final int ROUNDS = 12;

  /** An edge that would be kept in more places than this says little about any of them. */
  private static final int PLACES_PER_EDGE = 32;

  private final Correspondence pairs;
  private final Graph old;
  private final Graph next;
  private final Budget budget;

  LocalSearch(Correspondence pairs, Budget budget) {
    this.pairs = pairs;
    this.old = pairs.old;
    this.next = pairs.next;
    this.budget = budget;
  }

  void seed(Matching start, int classCount) {
    int[] free = new int[classCount];
    Arrays.fill(free, NONE);
    for (int node = 0; node < old.tree.size(); node++) {
      int partner = start.newOf(node);
      if (partner != Tree.NONE && old.classes[node] == next.classes[partner]) {
        pairs.set(node, partner);
        pairAttributes(node, partner, free);
      }
    }
    int[] onlyOld = soleFreeVertices(old, pairs.newOf, classCount);
    int[] onlyNew = soleFreeVertices(next, pairs.oldOf, classCount);
    for (int c = 0; c < classCount; c++) {
      if (onlyOld[c] >= 0 && onlyNew[c] >= 0) {
        pairs.set(onlyOld[c], onlyNew[c]);
      }
    }
  }

  /** Improves the correspondence, which stays valid if the budget runs out. */
  void improve() {
    boolean improved = true;
    for (int round = 0; round < ROUNDS && improved; round++) {
      improved = false;
      for (int i = 1; i < old.size; i++) {
        improved |= moveToBestPlace(round % 2 == 0 ? old.size - i : i);
      }
    }
  }

  private void pairAttributes(int node, int partner, int[] byClass) {
    for (int v = next.firstAttribute(partner); v < next.firstAttribute(partner + 1); v++) {
      byClass[next.classes[v]] = v;
    }
    for (int v = old.firstAttribute(node); v < old.firstAttribute(node + 1); v++) {
      int equal = byClass[old.classes[v]];
      if (equal >= next.firstAttribute(partner) && equal < next.firstAttribute(partner + 1)) {
        pairs.set(v, equal);
      }
    }
  }

  /** Returns each class's one unpaired vertex, or a negative number for none or several. */
  private static int[] soleFreeVertices(Graph graph, int[] partners, int classCount) {
    int[] sole = new int[classCount];
    Arrays.fill(sole, NONE);
    for (int vertex = 0; vertex < graph.size; vertex++) {
      if (partners[vertex] == NONE) {
        sole[graph.classes[vertex]] = sole[graph.classes[vertex]] == NONE ? vertex : NONE - 1;
      }
    }
    return sole;
  }

  private boolean moveToBestPlace(int vertex) {
    int best = NONE;
    long bestGain = 0;
    for (int place : placesFor(vertex)) {
      int home = pairs.newOf[vertex];
      int holder = pairs.oldOf[place];
      budget.spend(4L * (old.degree(vertex) + (holder == NONE ? 0 : old.degree(holder))));
      long gain = swap(vertex, place, holder, home);
      swap(vertex, home, holder, place);
      if (gain > bestGain) {
        bestGain = gain;
        best = place;
      }
    }
    if (best != NONE) {
      swap(vertex, best, pairs.oldOf[best], pairs.newOf[vertex]);
    }
    return best != NONE;
  }

  private Set<Integer> placesFor(int vertex) {
    budget.spend(old.degree(vertex));
    Set<Integer> places = new TreeSet<>();
    for (int i = old.firstArcs[vertex]; i < old.firstArcs[vertex + 1]; i++) {
      long arc = old.arcs[i];
      int anchor = pairs.newOf[Graph.far(arc)];
      if (anchor != NONE && !pairs.retains(vertex, arc)) {
        long type = old.reversedType(vertex, arc);
        int first = next.firstOfType(anchor, type);
        int end = next.endOfType(anchor, type);
        for (int j = first; j < end && end - first <= PLACES_PER_EDGE; j++) {
          places.add(Graph.far(next.arcs[j]));
        }
      }
    }
    return places;
  }

  /** Moves two vertices, of which the second may be NONE, and returns the weight gained. */
  private long swap(int first, int firstPlace, int second, int secondPlace) {
    long gain = -pairs.retainedAt(first);
    pairs.set(first, NONE);
    if (second != NONE) {
      gain -= pairs.retainedAt(second);
      pairs.set(second, secondPlace);
      gain += pairs.retainedAt(second);
    }
    pairs.set(first, firstPlace);
    return gain + pairs.retainedAt(first);
  }
}
