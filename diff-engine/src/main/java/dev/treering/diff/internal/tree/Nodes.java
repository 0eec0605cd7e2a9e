package dev.treering.diff.internal.tree;

import java.util.Arrays;

/**
 * The arrays behind a {@link Tree}, one slot a node in document order. A reader fills them, and
 * nothing changes them once the tree has them.
 */
public final class Nodes {
  static final int BYTES_PER_NODE = 6 * Integer.BYTES + Long.BYTES + Integer.BYTES;

  /** Names below zero stand for the kinds that have no name. */
  public static final int DOCUMENT = -1;

  public static final int TEXT = -2;
  public static final int COMMENT = -3;

  int count;
  int[] names;
  int[] parents;
  int[] depths;
  int[] sizes;
  int[] starts;
  int[] ends;
  int[] weights;
  long[] hashes;

  /** Starts with room for so many nodes. */
  public Nodes(int capacity) {
    names = new int[capacity];
    parents = new int[capacity];
    depths = new int[capacity];
    sizes = new int[capacity];
    starts = new int[capacity];
    ends = new int[capacity];
    weights = new int[capacity];
    hashes = new long[capacity];
  }

  /** Returns the number of nodes. */
  public int count() {
    return count;
  }

  /** Returns a node's symbol id, or the constant for its kind. */
  public int name(int node) {
    return names[node];
  }

  /** Returns a node's parent. */
  public int parent(int node) {
    return parents[node];
  }

  /** Returns the number of a node's ancestors. */
  public int depth(int node) {
    return depths[node];
  }

  /** Returns the number of nodes in a closed subtree. */
  public int size(int node) {
    return sizes[node];
  }

  /** Returns where a node starts in the text. */
  public int start(int node) {
    return starts[node];
  }

  /** Returns where a closed node ends in the text. */
  public int end(int node) {
    return ends[node];
  }

  /** Returns a closed subtree's weight. */
  public int weight(int node) {
    return weights[node];
  }

  /** Returns a closed subtree's hash. */
  public long hash(int node) {
    return hashes[node];
  }

  /** Appends a node, whose descendants are those added until it is closed. */
  public int open(int name, int parent, int start) {
    reserve(1);
    names[count] = name;
    parents[count] = parent;
    depths[count] = parent == Tree.NONE ? 0 : depths[parent] + 1;
    starts[count] = start;
    return count++;
  }

  /** Ends a node. */
  public void close(int node, int end, long hash, int weight) {
    sizes[node] = count - node;
    ends[node] = end;
    hashes[node] = hash;
    weights[node] = weight;
  }

  /** Appends whole sibling subtrees of another version, at the depth they had there. */
  public void copy(Nodes source, int from, int to, int parent, int shift) {
    int length = to - from;
    reserve(length);
    move(source, from, count, length);
    int moved = count - from;
    for (int node = count; node < count + length; node++) {
      starts[node] += shift;
      ends[node] += shift;
      parents[node] += moved;
    }
    for (int node = count; node < count + length; node += sizes[node]) {
      parents[node] = parent;
    }
    count += length;
  }

  /**
   * Puts leaves that were found late into their places, in one pass.
   *
   * @param leaves the leaves; their parents are nodes of this table
   * @param parentOf each leaf's parent
   */
  public void merge(Nodes leaves, IntList parentOf) {
    long[] order = new long[leaves.count];
    for (int leaf = 0; leaf < order.length; leaf++) {
      order[leaf] = (long) leaves.starts[leaf] << 32 | leaf;
    }
    Arrays.sort(order);
    reserve(order.length);
    int[] renumbered = new int[count];
    int unmoved = count;
    for (int earlier = order.length - 1; earlier >= 0; earlier--) {
      int leaf = (int) order[earlier];
      int from = unmoved;
      while (from > 1 && starts[from - 1] > leaves.starts[leaf]) {
        from--;
        renumbered[from] = earlier + 1;
      }
      move(this, from, from + earlier + 1, unmoved - from);
      move(leaves, leaf, from + earlier, 1);
      parents[from + earlier] = parentOf.get(leaf);
      unmoved = from;
    }
    count += order.length;
    Arrays.fill(sizes, 0, count, 1);
    for (int node = 1; node < count; node++) {
      parents[node] += renumbered[parents[node]];
      depths[node] = depths[parents[node]] + 1;
    }
    for (int node = count - 1; node > 0; node--) {
      sizes[parents[node]] += sizes[node];
    }
  }

  /** Gives back room that was not needed, if there is much. */
  void trim() {
    if (names.length > count + count / 4 + 64) {
      resize(count);
    }
  }

  private void move(Nodes source, int from, int to, int length) {
    System.arraycopy(source.names, from, names, to, length);
    System.arraycopy(source.parents, from, parents, to, length);
    System.arraycopy(source.depths, from, depths, to, length);
    System.arraycopy(source.sizes, from, sizes, to, length);
    System.arraycopy(source.starts, from, starts, to, length);
    System.arraycopy(source.ends, from, ends, to, length);
    System.arraycopy(source.weights, from, weights, to, length);
    System.arraycopy(source.hashes, from, hashes, to, length);
  }

  private void reserve(int more) {
    if (count + more > names.length) {
      resize(Math.max(count + more, count + count / 2 + 16));
    }
  }

  private void resize(int capacity) {
    names = Arrays.copyOf(names, capacity);
    parents = Arrays.copyOf(parents, capacity);
    depths = Arrays.copyOf(depths, capacity);
    sizes = Arrays.copyOf(sizes, capacity);
    starts = Arrays.copyOf(starts, capacity);
    ends = Arrays.copyOf(ends, capacity);
    weights = Arrays.copyOf(weights, capacity);
    hashes = Arrays.copyOf(hashes, capacity);
  }
}
