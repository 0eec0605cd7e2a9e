package dev.treering.diff.internal.read;

import dev.treering.diff.internal.tree.Dtd;
import dev.treering.diff.internal.tree.IntList;
import dev.treering.diff.internal.tree.NodeKind;
import dev.treering.diff.internal.tree.Nodes;
import dev.treering.diff.internal.tree.Symbol;
import dev.treering.diff.internal.tree.Tree;
import java.util.Arrays;

/**
 * The fast path: where the new text spells an element as the previous version did, in the same
 * scope, its nodes are copied instead of scanned.
 *
 * <p>Each open element has a <i>counterpart</i>, a guess at what it was before, and a cursor among
 * the counterpart's children. Only bytes that compare equal are ever copied, so a wrong guess costs
 * time and never changes the answer. After an insert, a delete or a move, the cursor finds its
 * place again by the hash of the next element that was scanned.
 */
final class Reuse {
  /** How many siblings are tried at the cursor, to step over a few deleted ones. */
  private static final int LOOK_AHEAD = 3;

  /** How many siblings a search for the cursor's place may visit, for each byte scanned. */
  private static final int SEARCH_PER_BYTE = 2;

  private static final int SPARE_NAMES = 1024;

  private final Tree old;
  private final byte[] oldText;
  private final byte[] text;
  private final TreeBuilder builder;

  // For each open element, by depth.
  private final IntList counterparts = new IntList();
  private final IntList cursors = new IntList();

  /** The last comparison's shift and result, so that descending does not compare again. */
  private int knownShift;

  private int knownUntil = -1;
  private long searchBudget;
  private int scannedUpTo;

  Reuse(Tree old, byte[] text, TreeBuilder builder) {
    this.old = old;
    this.oldText = old.text();
    this.text = text;
    this.builder = builder;
    counterparts.add(0);
    cursors.add(old.root());
  }

  /**
   * Returns whether a version's nodes can stand in for scanning. Repairs and entities are counted
   * for the whole document, and a table of names that is handed on must not grow for ever.
   */
  static boolean isPossible(Tree old, Dtd dtd, int maxDepth) {
    Dtd before = old.index().dtd();
    return !old.reading().repaired()
        && dtd.entities().isEmpty()
        && before.entities().isEmpty()
        && dtd.attributes().equals(before.attributes())
        && dtd.incomplete() == before.incomplete()
        && dtd.xml11() == before.xml11()
        && old.index().deepest() <= maxDepth
        && old.index().names().size() <= old.size() + SPARE_NAMES;
  }

  /** Copies the unchanged elements that start at a position, and returns where they end. */
  int copy(int at) {
    int candidate = cursors.last();
    for (int tried = 0; tried < LOOK_AHEAD && candidate != Tree.NONE; tried++) {
      int equalUntil = equalUntil(old.start(candidate), at, tried == 0);
      if (old.end(candidate) <= equalUntil) {
        return copyRun(candidate, equalUntil, at - old.start(candidate));
      }
      candidate = element(old.nextSibling(candidate));
    }
    return at;
  }

  /** Texts end a run: whether whitespace is a node depends on the parent, which has changed. */
  private int copyRun(int first, int equalUntil, int shift) {
    int last = first;
    int next = old.nextSibling(last);
    while (next != Tree.NONE && old.end(next) <= equalUntil && old.kind(next) != NodeKind.TEXT) {
      last = next;
      next = old.nextSibling(last);
    }
    int to = last + old.subtreeSize(last);
    builder.nodes().copy(old.index().nodes(), first, to, builder.current(), shift);
    cursors.set(cursors.size() - 1, element(next));
    scannedUpTo = old.end(last) + shift;
    return scannedUpTo;
  }

  private int equalUntil(int oldAt, int at, boolean remember) {
    if (at - oldAt == knownShift && oldAt <= knownUntil) {
      return knownUntil;
    }
    int limit = remember ? oldText.length : old.end(counterparts.last());
    int equal = Arrays.mismatch(oldText, oldAt, limit, text, at, text.length);
    int until = equal < 0 ? limit : oldAt + equal;
    if (remember || until > knownUntil) {
      knownShift = at - oldAt;
      knownUntil = until;
    }
    return until;
  }

  /** Picks the counterpart of the element whose start tag has just been scanned. */
  void opened(Symbol element, int from, int to) {
    int counterpart = Tree.NONE;
    int candidate = cursors.last();
    for (int tried = 0; tried < LOOK_AHEAD && candidate != Tree.NONE; tried++) {
      // One symbol means one scope, which is what makes the counterpart's children reusable.
      if (old.symbol(candidate) == element) {
        boolean sameTag = startsAlike(candidate, from, to);
        counterpart = sameTag || counterpart == Tree.NONE ? candidate : counterpart;
        if (sameTag) {
          break;
        }
      }
      candidate = element(old.nextSibling(candidate));
    }
    counterparts.add(counterpart);
    cursors.add(counterpart == Tree.NONE ? Tree.NONE : element(old.firstChild(counterpart)));
  }

  private boolean startsAlike(int candidate, int from, int to) {
    int start = old.start(candidate);
    return Arrays.equals(
        oldText, start, Math.min(start + to - from, oldText.length), text, from, to);
  }

  /** Moves the cursor on, past an element that had to be scanned. */
  void closed(int node) {
    int counterpart = counterparts.pop();
    cursors.pop();
    int parent = counterparts.last();
    if (parent == Tree.NONE) {
      return;
    }
    Nodes nodes = builder.nodes();
    searchBudget += (long) SEARCH_PER_BYTE * (nodes.end(node) - scannedUpTo);
    scannedUpTo = nodes.end(node);
    int place = counterpart;
    if (place == Tree.NONE || old.hash(place) != nodes.hash(node)) {
      int found = search(parent, nodes.hash(node));
      place = found == Tree.NONE ? place : found;
    }
    if (place != Tree.NONE) {
      cursors.set(cursors.size() - 1, element(old.nextSibling(place)));
    }
  }

  /** Looks among a parent's children for a hash, from the cursor round to the cursor. */
  private int search(int parent, long hash) {
    if (searchBudget <= 0 || old.subtreeSize(parent) == 1) {
      return Tree.NONE;
    }
    int end = parent + old.subtreeSize(parent);
    int first = cursors.last() == Tree.NONE ? parent + 1 : cursors.last();
    int child = first;
    do {
      searchBudget -= Long.BYTES;
      if (old.hash(child) == hash) {
        return child;
      }
      child += old.subtreeSize(child);
      child = child == end ? parent + 1 : child;
    } while (child != first);
    return Tree.NONE;
  }

  /** Returns the node if it is an element, or else the next sibling that is. */
  private int element(int from) {
    int node = from;
    while (node != Tree.NONE && !old.isElement(node)) {
      node = old.nextSibling(node);
    }
    return node;
  }
}
