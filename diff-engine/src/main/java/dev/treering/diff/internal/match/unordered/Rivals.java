package dev.treering.diff.internal.match.unordered;

import dev.treering.diff.internal.tree.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The children of a pair of nodes that share a label and have no equal on the other side, in
 * document order. One side may be empty.
 */
final class Rivals {
  final int[] olds;
  final int[] news;

  Rivals(IntList olds, IntList news) {
    this.olds = olds.toArray();
    this.news = news.toArray();
    Arrays.sort(this.olds);
    Arrays.sort(this.news);
  }

  /** Takes an old node and its new partner. */
  interface Pairs {
    void add(int oldNode, int newNode);
  }

  /**
   * Reports the equal children of two nodes, and groups the rest. The distance is a metric, so
   * pairing equals first never costs the optimum.
   */
  static List<Rivals> among(
      UnorderedTree old, int oldParent, UnorderedTree next, int newParent, Pairs equal) {
    int[] a = old.children[oldParent];
    int[] b = next.children[newParent];
    List<Rivals> groups = new ArrayList<>();
    IntList olds = new IntList();
    IntList news = new IntList();
    int i = 0;
    int j = 0;
    while (i < a.length || j < b.length) {
      long label =
          Math.min(
              i < a.length ? old.labels[a[i]] : Long.MAX_VALUE,
              j < b.length ? next.labels[b[j]] : Long.MAX_VALUE);
      while (true) {
        boolean moreOld = i < a.length && old.labels[a[i]] == label;
        boolean moreNew = j < b.length && next.labels[b[j]] == label;
        if (moreOld && moreNew && old.hashes[a[i]] == next.hashes[b[j]]) {
          equal.add(a[i++], b[j++]);
        } else if (moreOld && (!moreNew || old.hashes[a[i]] < next.hashes[b[j]])) {
          olds.add(a[i++]);
        } else if (moreNew) {
          news.add(b[j++]);
        } else {
          break;
        }
      }
      if (!olds.isEmpty() || !news.isEmpty()) {
        groups.add(new Rivals(olds, news));
        olds.clear();
        news.clear();
      }
    }
    return groups;
  }

  long pairCount() {
    return (long) olds.length * news.length;
  }

  void pairInOrder(Pairs pairs) {
    for (int i = 0; i < Math.min(olds.length, news.length); i++) {
      pairs.add(olds[i], news[i]);
    }
  }
}
