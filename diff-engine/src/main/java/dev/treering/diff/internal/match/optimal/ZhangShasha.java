package dev.treering.diff.internal.match.optimal;

import dev.treering.diff.internal.match.Matching;
import dev.treering.diff.internal.tree.IntList;

/** The dynamic programme over all pairs of subtrees, and the walk back that finds its mapping. */
final class ZhangShasha {
  private final Postorder old;
  private final Postorder next;

  /** The distance between each old subtree and each new one. */
  private final int[][] trees;

  /** For the two subtrees in hand, the distance between their first so many nodes. */
  private final int[][] forests;

  ZhangShasha(Postorder old, Postorder next) {
    this.old = old;
    this.next = next;
    trees = new int[old.size][next.size];
    forests = new int[old.size + 1][next.size + 1];
  }

  void pairInto(Matching matching) {
    int[] newRoots = next.keyRoots();
    for (int oldRoot : old.keyRoots()) {
      for (int newRoot : newRoots) {
        fill(oldRoot, newRoot);
      }
    }
    IntList pending = new IntList();
    pending.add(old.size - 1);
    pending.add(next.size - 1);
    while (!pending.isEmpty()) {
      int newRoot = pending.pop();
      int oldRoot = pending.pop();
      fill(oldRoot, newRoot);
      walkBack(oldRoot, newRoot, matching, pending);
    }
  }

  /** Row i + 1 of {@code forests} ends with old node i, and likewise for columns. */
  private void fill(int oldRoot, int newRoot) {
    int oldFirst = old.leftmostLeaves[oldRoot];
    int newFirst = next.leftmostLeaves[newRoot];
    int[] empty = forests[oldFirst];
    empty[newFirst] = 0;
    for (int j = newFirst; j <= newRoot; j++) {
      empty[j + 1] = insertion(empty, j);
    }
    for (int i = oldFirst; i <= oldRoot; i++) {
      int[] row = forests[i + 1];
      row[newFirst] = deletion(i, newFirst);
      for (int j = newFirst; j <= newRoot; j++) {
        boolean whole = old.leftmostLeaves[i] == oldFirst && next.leftmostLeaves[j] == newFirst;
        row[j + 1] =
            Math.min(pairing(i, j, whole), Math.min(deletion(i, j + 1), insertion(row, j)));
        if (whole) {
          trees[i][j] = row[j + 1];
        }
      }
    }
  }

  private int deletion(int i, int column) {
    return Math.min(
        forests[i][column] + old.nodeCosts[i],
        forests[old.leftmostLeaves[i]][column] + old.subtreeCosts[i]);
  }

  private int insertion(int[] row, int j) {
    return Math.min(row[j] + next.nodeCosts[j], row[next.leftmostLeaves[j]] + next.subtreeCosts[j]);
  }

  private int pairing(int i, int j, boolean whole) {
    return whole
        ? forests[i][j] + old.relabelCost(i, next, j)
        : forests[old.leftmostLeaves[i]][next.leftmostLeaves[j]] + trees[i][j];
  }

  private void walkBack(int oldRoot, int newRoot, Matching matching, IntList pending) {
    int oldFirst = old.leftmostLeaves[oldRoot];
    int newFirst = next.leftmostLeaves[newRoot];
    int i = oldRoot;
    int j = newRoot;
    while (i >= oldFirst && j >= newFirst) {
      int cost = forests[i + 1][j + 1];
      boolean whole = old.leftmostLeaves[i] == oldFirst && next.leftmostLeaves[j] == newFirst;
      if (cost == pairing(i, j, whole)) {
        if (!whole) {
          pending.add(i);
          pending.add(j);
        } else if (old.nodes[i] != 0) {
          matching.pair(old.nodes[i], next.nodes[j]);
        }
        i = (whole ? i : old.leftmostLeaves[i]) - 1;
        j = (whole ? j : next.leftmostLeaves[j]) - 1;
      } else if (cost == deletion(i, j + 1)) {
        i = (cost == forests[i][j + 1] + old.nodeCosts[i] ? i : old.leftmostLeaves[i]) - 1;
      } else {
        j = (cost == forests[i + 1][j] + next.nodeCosts[j] ? j : next.leftmostLeaves[j]) - 1;
      }
    }
  }
}
