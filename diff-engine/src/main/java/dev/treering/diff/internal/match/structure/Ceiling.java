package dev.treering.diff.internal.match.structure;

import static dev.treering.diff.internal.match.structure.Correspondence.NONE;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The most that any completion of a partial correspondence can retain.
 *
 * <p>This is the paper's fourth cost function, turned from a loss into a gain. Edges between
 * undecided vertices are counted by the classes they join, and the version with fewer sets the
 * limit (the "credits"). Edges from a paired vertex to undecided ones are counted the same way
 * against its partner's. The paper's pseudo-code spends credits on retained edges too, and can miss
 * the optimum; counting afresh cannot.
 */
final class Ceiling {
  private final Graph old;
  private final Graph next;
  private final int[] oldKinds;
  private final int[] newKinds;
  private final int[] credits;

  Ceiling(Graph old, Graph next) {
    this.old = old;
    this.next = next;
    Map<Long, Integer> kinds = new HashMap<>();
    oldKinds = number(old, kinds);
    newKinds = number(next, kinds);
    credits = new int[kinds.size()];
  }

  /** Returns how many steps one call of {@link #of} takes. */
  long cost() {
    return (long) old.arcs.length + next.arcs.length + old.size;
  }

  /** Takes the pairs so far, and which old vertices are decided, whether paired or dropped. */
  long of(Correspondence pairs, boolean[] decided) {
    Arrays.fill(credits, 0);
    long sum = 0;
    for (int vertex = 0; vertex < old.size; vertex++) {
      if (pairs.newOf[vertex] != NONE) {
        sum += around(vertex, pairs, decided);
      }
      for (int i = old.firstArcs[vertex]; !decided[vertex] && i < old.firstArcs[vertex + 1]; i++) {
        if (Graph.isOutgoing(old.arcs[i]) && !decided[Graph.far(old.arcs[i])]) {
          credits[oldKinds[i]]++;
        }
      }
    }
    for (int vertex = 0; vertex < next.size; vertex++) {
      boolean free = pairs.oldOf[vertex] == NONE;
      for (int i = next.firstArcs[vertex]; free && i < next.firstArcs[vertex + 1]; i++) {
        long arc = next.arcs[i];
        if (Graph.isOutgoing(arc)
            && pairs.oldOf[Graph.far(arc)] == NONE
            && credits[newKinds[i]]-- > 0) {
          sum += next.weight(arc);
        }
      }
    }
    return sum;
  }

  private long around(int vertex, Correspondence pairs, boolean[] decided) {
    int partner = pairs.newOf[vertex];
    int j = next.firstArcs[partner];
    int end = next.firstArcs[partner + 1];
    long sum = 0;
    for (int i = old.firstArcs[vertex]; i < old.firstArcs[vertex + 1]; i++) {
      long arc = old.arcs[i];
      if (decided[Graph.far(arc)]) {
        sum += Graph.isOutgoing(arc) && pairs.retains(vertex, arc) ? old.weight(arc) : 0;
        continue;
      }
      long type = Graph.type(arc);
      while (j < end && (next.arcs[j] < type || pairs.oldOf[Graph.far(next.arcs[j])] != NONE)) {
        j++;
      }
      if (j < end && Graph.type(next.arcs[j]) == type) {
        sum += old.weight(arc);
        j++;
      }
    }
    return sum;
  }

  /** Numbers each outgoing arc by its relation and the two classes it joins. */
  private static int[] number(Graph graph, Map<Long, Integer> kinds) {
    int[] numbers = new int[graph.arcs.length];
    for (int vertex = 0; vertex < graph.size; vertex++) {
      for (int i = graph.firstArcs[vertex]; i < graph.firstArcs[vertex + 1]; i++) {
        if (Graph.isOutgoing(graph.arcs[i])) {
          long kind = Graph.type(graph.arcs[i]) | graph.classes[vertex];
          kinds.putIfAbsent(kind, kinds.size());
          numbers[i] = kinds.getOrDefault(kind, 0);
        }
      }
    }
    return numbers;
  }
}
