package dev.treering.diff.internal.match.structure;

import dev.treering.diff.internal.match.Budget;
import dev.treering.diff.internal.path.NodePath;
import dev.treering.diff.internal.tree.Attribute;
import dev.treering.diff.internal.tree.IntList;
import dev.treering.diff.internal.tree.Tree;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The paper's document graph. The vertices are the tree's nodes, followed by its attributes.
 *
 * <p>Each edge is listed at both its ends as an <i>arc</i>, a long that holds, from the top: the
 * relation, the direction, the far vertex's class and the far vertex. A vertex's arcs are sorted,
 * so those of one <i>type</i> (all but the far vertex) lie together.
 */
final class Graph {
  private static final int BITS = 28;
  private static final long VERTEX_MASK = (1L << BITS) - 1;

  /** An edge is charged this, which holds the usual budget's graphs to about 100 MB. */
  private static final int STEPS_PER_EDGE = 100;

  final Tree tree;
  final int size;
  final int[] classes;

  /** The arcs of vertex v are from {@code firstArcs[v]} up to {@code firstArcs[v + 1]}. */
  final int[] firstArcs;

  final long[] arcs;

  private final int[] firstAttributes;
  private final long[] weights;

  Graph(Tree tree, long[] keys, List<Relation> relations, Similarity similarity, Budget budget) {
    this.tree = tree;
    weights = relations.stream().mapToLong(Relation::weight).toArray();
    IntList classList = new IntList();
    for (int node = 0; node < tree.size(); node++) {
      budget.spend(STEPS_PER_EDGE);
      classList.add(similarity.classOf(tree, node, keys[node]));
    }
    firstAttributes = new int[tree.size() + 1];
    for (int node = 0; node < tree.size(); node++) {
      tree.attributes(node).forEach(attribute -> classList.add(similarity.classOf(attribute)));
      firstAttributes[node + 1] = classList.size() - tree.size();
    }
    classes = classList.toArray();
    size = classes.length;

    IntList edges = edges(relations, budget);
    firstArcs = new int[size + 1];
    for (int i = 0; i < edges.size(); i += 3) {
      firstArcs[edges.get(i + 1) + 1]++;
      firstArcs[edges.get(i + 2) + 1]++;
    }
    for (int vertex = 0; vertex < size; vertex++) {
      firstArcs[vertex + 1] += firstArcs[vertex];
    }
    arcs = new long[firstArcs[size]];
    int[] free = firstArcs.clone();
    for (int i = 0; i < edges.size(); i += 3) {
      int from = edges.get(i + 1);
      int to = edges.get(i + 2);
      arcs[free[from]++] = pack(2 * edges.get(i), to);
      arcs[free[to]++] = pack(2 * edges.get(i) + 1, from);
    }
    for (int vertex = 0; vertex < size; vertex++) {
      Arrays.sort(arcs, firstArcs[vertex], firstArcs[vertex + 1]);
    }
  }

  /** Lists each edge as its relation, source and target. */
  private IntList edges(List<Relation> relations, Budget budget) {
    IntList edges = new IntList();
    for (int index = 0; index < relations.size(); index++) {
      Relation relation = relations.get(index);
      boolean deep = relation.isDeep();
      for (int node = 1; node < tree.size(); node++) {
        budget.spend(deep ? tree.subtreeSize(node) : 1);
        for (int target : relation.targets(tree, node)) {
          for (int vertex : vertices(relation.path(), target)) {
            budget.spend(STEPS_PER_EDGE);
            edges.add(index);
            edges.add(node);
            edges.add(vertex);
          }
        }
      }
    }
    return edges;
  }

  private int[] vertices(@Nullable NodePath path, int target) {
    if (path == null || !path.selectsAttribute()) {
      return new int[] {target};
    }
    List<Attribute> all = tree.attributes(target);
    Set<Attribute> taken = new HashSet<>(path.attributesOf(tree, target));
    return IntStream.range(0, all.size())
        .filter(i -> taken.contains(all.get(i)))
        .map(i -> firstAttribute(target) + i)
        .toArray();
  }

  /** Returns the vertex of a node's first attribute; the next node's is where they end. */
  int firstAttribute(int node) {
    return tree.size() + firstAttributes[node];
  }

  int degree(int vertex) {
    return firstArcs[vertex + 1] - firstArcs[vertex];
  }

  long weight(long arc) {
    return weights[(int) (arc >>> (2 * BITS + 1))];
  }

  /** Tells whether a vertex has an arc of a given arc's type to a given vertex. */
  boolean has(int vertex, long arc, int far) {
    return Arrays.binarySearch(arcs, firstArcs[vertex], firstArcs[vertex + 1], type(arc) | far)
        >= 0;
  }

  /** Returns where a vertex's arcs of a type start, or would. */
  int firstOfType(int vertex, long type) {
    int found = Arrays.binarySearch(arcs, firstArcs[vertex], firstArcs[vertex + 1], type);
    return found >= 0 ? found : -found - 1;
  }

  /** Returns where a vertex's arcs of a type end. */
  int endOfType(int vertex, long type) {
    return firstOfType(vertex, type + VERTEX_MASK);
  }

  static int far(long arc) {
    return (int) (arc & VERTEX_MASK);
  }

  static long type(long arc) {
    return arc & ~VERTEX_MASK;
  }

  static boolean isOutgoing(long arc) {
    return (arc >>> (2 * BITS) & 1) == 0;
  }

  /** Returns the type that an arc of a vertex has when seen from its far end. */
  long reversedType(int vertex, long arc) {
    return type(pack((int) (arc >>> (2 * BITS)) ^ 1, vertex));
  }

  private long pack(int relationAndDirection, int far) {
    return (long) relationAndDirection << (2 * BITS) | (long) classes[far] << BITS | far;
  }
}
