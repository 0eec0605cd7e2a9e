package dev.treering.diff.internal.match.buld;

import dev.treering.diff.internal.key.Field;
import dev.treering.diff.internal.key.LongCounts;
import dev.treering.diff.internal.text.OrderedSubsequence;
import dev.treering.diff.internal.tree.IntList;
import dev.treering.diff.internal.tree.Tree;
import java.util.Arrays;
import java.util.List;

/**
 * Phase 4, downwards: now that nothing else will claim them, pairs the free children of every pair
 * by structure. An only child of a name is the same child. Then come those that stand in the same
 * {@link Gap}, and last those that were renamed.
 */
final class TopDown {
  /** A subtree this large and this much alike is a container whose id is a mere stamp. */
  private static final int LARGE = 100;

  private static final double MOSTLY = 0.6;

  private final Pairing pairing;
  private final LazyDown lazyDown;
  private final Tree old;
  private final Tree next;

  TopDown(Pairing pairing, LazyDown lazyDown) {
    this.pairing = pairing;
    this.lazyDown = lazyDown;
    this.old = pairing.old.tree;
    this.next = pairing.next.tree;
  }

  void propagate() {
    for (int done = 0; done < pairing.changed.size(); done++) {
      int node = pairing.changed.get(done);
      int before = pairing.matching.oldOf(node);
      if (hasFreeChild(pairing.old, before) && hasFreeChild(pairing.next, node)) {
        pairChildren(old.children(before), next.children(node));
        lazyDown.propagate();
      }
    }
  }

  private static boolean hasFreeChild(Side side, int node) {
    Tree tree = side.tree;
    for (int child = tree.firstChild(node); child != Tree.NONE; child = tree.nextSibling(child)) {
      if (side.isFree(child)) {
        return true;
      }
    }
    return false;
  }

  private void pairChildren(int[] oldChildren, int[] newChildren) {
    IntList vanished = new IntList();
    IntList appeared = new IntList();
    for (Group group : Group.of(pairing, oldChildren, newChildren)) {
      if (group.vanished() || group.appeared()) {
        addElements(
            group.vanished() ? old : next,
            group.vanished() ? group.olds : group.news,
            group.vanished() ? vanished : appeared);
      } else if (!group.areRecords() && !group.olds.isEmpty() && !group.news.isEmpty()) {
        pairOnlyChildren(group.olds.get(0), group.news.get(0));
      }
    }
    forEachGap(oldChildren, newChildren);
    Similarity.match(
        pairing,
        pairing.old.freeAmong(vanished.toArray()),
        pairing.next.freeAmong(appeared.toArray()),
        new int[0]);
    pairRoots(oldChildren);
  }

  private static void addElements(Tree tree, IntList nodes, IntList elements) {
    for (int node : nodes.toArray()) {
      if (tree.isElement(node)) {
        elements.add(node);
      }
    }
  }

  private void pairOnlyChildren(int before, int node) {
    if (next.isElement(node) && (pairing.mayPair(before, node) || isRestamped(before, node))) {
      pairing.pair(before, node);
    }
  }

  /** A document is the same document, whatever became of its root. */
  private void pairRoots(int[] oldChildren) {
    if (old.parent(oldChildren[0]) == 0 && pairing.matching.areFree(old.root(), next.root())) {
      pairing.pair(old.root(), next.root());
    }
  }

  /** Returns whether an only child with another id is the same one all the same. */
  private boolean isRestamped(int before, int node) {
    Side.Identity identity = pairing.next.identity(node);
    if (pairing.old.barred.get(before)
        || pairing.next.barred.get(node)
        || (identity != null && identity.declared())) {
      return false;
    }
    if (next.subtreeSize(node) >= LARGE) {
      return pairing.likeness(before, node) >= MOSTLY;
    }
    return differingFields(pairing.old.fields.of(before), pairing.next.fields.of(node)) <= 1;
  }

  /** Returns how many fields of the longer list the other lacks, or has with another value. */
  static int differingFields(List<Field> olds, List<Field> news) {
    LongCounts known = new LongCounts(olds.size());
    olds.forEach(field -> known.add(field.signature()));
    int same = 0;
    for (Field field : news) {
      same += known.get(field.signature()) > 0 ? 1 : 0;
    }
    return Math.max(olds.size(), news.size()) - same;
  }

  /** The children that stay in order cut both lists into gaps that face each other. */
  private void forEachGap(int[] oldChildren, int[] newChildren) {
    IntList remaining = new IntList();
    for (int child : oldChildren) {
      int partner = pairing.old.partner(child);
      if (partner != Tree.NONE && next.parent(partner) == next.parent(newChildren[0])) {
        remaining.add(partner);
      }
    }
    int[] anchors = remaining.toArray();
    boolean[] stays = OrderedSubsequence.heaviest(anchors, k -> next.weight(anchors[k]));
    int i = 0;
    int j = 0;
    for (int k = 0; k <= anchors.length; k++) {
      if (k == anchors.length || stays[k]) {
        int newEnd = k == anchors.length ? Integer.MAX_VALUE : anchors[k];
        int oldEnd = k == anchors.length ? Integer.MAX_VALUE : pairing.next.partner(newEnd);
        int oldFrom = i;
        int newFrom = j;
        while (i < oldChildren.length && oldChildren[i] < oldEnd) {
          i++;
        }
        while (j < newChildren.length && newChildren[j] < newEnd) {
          j++;
        }
        if (i > oldFrom && j > newFrom) {
          new Gap(
                  pairing,
                  Arrays.copyOfRange(oldChildren, oldFrom, i),
                  Arrays.copyOfRange(newChildren, newFrom, j))
              .match();
        }
        i++;
        j++;
      }
    }
  }
}
