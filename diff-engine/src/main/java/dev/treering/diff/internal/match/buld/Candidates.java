package dev.treering.diff.internal.match.buld;

import dev.treering.diff.internal.key.LongCounts;
import dev.treering.diff.internal.tree.IntList;
import dev.treering.diff.internal.tree.Tree;

/** Old nodes by hash, each list in document order. Taken nodes drop out as they are met. */
final class Candidates {
  private final Side side;

  /** Each hash's first entry plus one. */
  private final LongCounts firsts;

  private final IntList nodes = new IntList();
  private final IntList following = new IntList();

  Candidates(Side side, int expected) {
    this.side = side;
    this.firsts = new LongCounts(expected);
  }

  /** Puts a node at the front of a hash's list, so add them last to first. */
  void addFirst(long hash, int node) {
    following.add(firsts.get(hash));
    nodes.add(node);
    firsts.put(hash, nodes.size());
  }

  /** Returns the first free node with a hash, or NONE. */
  int first(long hash) {
    int start = firsts.get(hash);
    int entry = start;
    while (entry != 0 && !side.isFree(nodes.get(entry - 1))) {
      entry = following.get(entry - 1);
    }
    if (entry != start) {
      firsts.put(hash, entry);
    }
    return entry == 0 ? Tree.NONE : nodes.get(entry - 1);
  }

  /** Returns the free ones among the first so many nodes with a hash. */
  IntList some(long hash, int limit) {
    IntList found = new IntList();
    int entry = first(hash) == Tree.NONE ? 0 : firsts.get(hash);
    for (int seen = 0; entry != 0 && seen < limit; seen++, entry = following.get(entry - 1)) {
      if (side.isFree(nodes.get(entry - 1))) {
        found.add(nodes.get(entry - 1));
      }
    }
    return found;
  }
}
