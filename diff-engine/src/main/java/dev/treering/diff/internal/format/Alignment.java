package dev.treering.diff.internal.format;

import dev.treering.diff.ChangeType;
import dev.treering.diff.internal.delta.Diff;
import dev.treering.diff.internal.delta.Edit;
import dev.treering.diff.internal.format.Slot.Status;
import dev.treering.diff.internal.match.Matching;
import dev.treering.diff.internal.tree.Tree;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Two versions laid over each other as one tree of {@link Slot}s: the new version, with what left
 * the old one put back where it was. Quiet changes appear as if the old version had had them too.
 */
public final class Alignment {
  private final Tree old;
  private final Tree next;
  private final Matching matching;
  private final BitSet inserted = new BitSet();
  private final BitSet deleted = new BitSet();
  private final BitSet relocated = new BitSet();
  private final BitSet oldHoldsChange = new BitSet();
  private final BitSet newHoldsChange = new BitSet();
  private final Map<Integer, Integer> moveNumbers = new HashMap<>();
  private final Map<Integer, List<Edit>> editsInPlace = new HashMap<>();

  /** Aligns a diff's two versions. */
  public Alignment(Diff diff) {
    old = diff.oldTree();
    next = diff.newTree();
    matching = diff.matching();
    for (Edit edit : diff.edits()) {
      if (edit.type() == ChangeType.MOVE) {
        relocated.set(edit.newNode());
      }
      if (!edit.quiet()) {
        note(edit);
      }
    }
  }

  private void note(Edit edit) {
    int o = edit.oldNode();
    int n = edit.newNode();
    if (edit.attribute() == null && edit.type() == ChangeType.INSERT) {
      inserted.set(n, n + next.subtreeSize(n));
      markUpwards(next, n, newHoldsChange);
    } else if (edit.attribute() == null && edit.type() == ChangeType.DELETE) {
      deleted.set(o, o + old.subtreeSize(o));
      markUpwards(old, old.parent(o), oldHoldsChange);
    } else if (edit.type() == ChangeType.MOVE) {
      moveNumbers.put(n, moveNumbers.size() + 1);
      markUpwards(old, old.parent(o), oldHoldsChange);
      markUpwards(next, next.parent(n), newHoldsChange);
    } else {
      editsInPlace.computeIfAbsent(n, unused -> new ArrayList<>()).add(edit);
      markUpwards(next, n, newHoldsChange);
    }
  }

  private static void markUpwards(Tree tree, int node, BitSet marks) {
    for (int at = node; at != Tree.NONE && !marks.get(at); at = tree.parent(at)) {
      marks.set(at);
    }
  }

  /** Returns the slot of the two documents. */
  public Slot document() {
    return new Slot(Status.KEPT, 0, 0);
  }

  /** Returns the tree of a slot's {@link Slot#node}. */
  public Tree tree(Slot slot) {
    return slot.isInNew() ? next : old;
  }

  /** Returns whether a slot is a listed change, or holds one. */
  public boolean isChanged(Slot slot) {
    return slot.status() != Status.KEPT || holdsChange(slot);
  }

  /** Returns whether a slot's node is edited, or anything below it is changed. */
  public boolean holdsChange(Slot slot) {
    return (slot.newNode() != Tree.NONE && newHoldsChange.get(slot.newNode()))
        || (slot.oldNode() != Tree.NONE && oldHoldsChange.get(slot.oldNode()));
  }

  /** Returns the listed edits of the node's own value, name or attributes. */
  public List<Edit> edits(Slot slot) {
    return slot.isInNew() ? editsInPlace.getOrDefault(slot.newNode(), List.of()) : List.of();
  }

  /** Returns the number that a move's two slots share, counted from 1; 0 for other slots. */
  public int moveNumber(Slot slot) {
    return moveNumbers.getOrDefault(slot.newNode(), 0);
  }

  /** Returns a slot's children. Between two that stayed, what left comes before what came. */
  public List<Slot> children(Slot parent) {
    List<Slot> slots = new ArrayList<>();
    if (parent.status() == Status.MOVED_AWAY) {
      return slots;
    }
    int o = parent.oldNode() == Tree.NONE ? Tree.NONE : old.firstChild(parent.oldNode());
    int n = parent.newNode() == Tree.NONE ? Tree.NONE : next.firstChild(parent.newNode());
    while (o != Tree.NONE || n != Tree.NONE) {
      for (; o != Tree.NONE && (n == Tree.NONE || !stayed(o, parent)); o = old.nextSibling(o)) {
        int partner = matching.newOf(o);
        if (partner == Tree.NONE ? deleted.get(o) : moveNumbers.containsKey(partner)) {
          slots.add(
              new Slot(partner == Tree.NONE ? Status.DELETED : Status.MOVED_AWAY, o, partner));
        }
      }
      if (n != Tree.NONE) {
        int partner = matching.oldOf(n);
        slots.add(new Slot(statusOf(n, partner), partner, n));
        o = o != Tree.NONE && o == partner ? old.nextSibling(o) : o;
        n = next.nextSibling(n);
      }
    }
    return slots;
  }

  private boolean stayed(int oldNode, Slot parent) {
    int partner = matching.newOf(oldNode);
    return partner != Tree.NONE
        && next.parent(partner) == parent.newNode()
        && !relocated.get(partner);
  }

  private Status statusOf(int newNode, int partner) {
    if (partner == Tree.NONE) {
      return inserted.get(newNode) ? Status.INSERTED : Status.KEPT;
    }
    return moveNumbers.containsKey(newNode) ? Status.MOVED_HERE : Status.KEPT;
  }
}
