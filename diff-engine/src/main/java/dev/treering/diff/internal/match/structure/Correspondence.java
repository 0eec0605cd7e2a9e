package dev.treering.diff.internal.match.structure;

import java.util.Arrays;

/** The paper's nodeset correspondence: a one-to-one map between similar vertices of two graphs. */
final class Correspondence {
  static final int NONE = -1;

  final Graph old;
  final Graph next;
  final int[] newOf;
  final int[] oldOf;

  Correspondence(Graph old, Graph next) {
    this.old = old;
    this.next = next;
    newOf = new int[old.size];
    oldOf = new int[next.size];
    Arrays.fill(newOf, NONE);
    Arrays.fill(oldOf, NONE);
  }

  /** Gives an old vertex another partner, which must be free, or NONE. */
  void set(int vertex, int partner) {
    if (newOf[vertex] != NONE) {
      oldOf[newOf[vertex]] = NONE;
    }
    newOf[vertex] = partner;
    if (partner != NONE) {
      oldOf[partner] = vertex;
    }
  }

  /** Returns the weight of the retained edges at an old vertex. */
  long retainedAt(int vertex) {
    long sum = 0;
    for (int i = old.firstArcs[vertex]; i < old.firstArcs[vertex + 1]; i++) {
      sum += retains(vertex, old.arcs[i]) ? old.weight(old.arcs[i]) : 0;
    }
    return sum;
  }

  /** Returns the weight of all retained edges, which is the objective. */
  long retained() {
    long sum = 0;
    for (int vertex = 0; vertex < old.size; vertex++) {
      sum += retainedAt(vertex);
    }
    return sum / 2;
  }

  boolean retains(int vertex, long arc) {
    int farPartner = newOf[Graph.far(arc)];
    return newOf[vertex] != NONE && farPartner != NONE && next.has(newOf[vertex], arc, farPartner);
  }
}
