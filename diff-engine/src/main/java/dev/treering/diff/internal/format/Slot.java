package dev.treering.diff.internal.format;

import dev.treering.diff.internal.tree.Tree;

/**
 * One place in an {@link Alignment}. A moved node has two: where it was and where it is.
 *
 * @param status what happened here
 * @param oldNode the node in the old version, or {@link Tree#NONE}
 * @param newNode the node in the new version, or {@link Tree#NONE}
 */
public record Slot(Status status, int oldNode, int newNode) {
  /** What happened at a place. */
  public enum Status {
    /** The node stayed, though it may be edited; or it came by a change that is not listed. */
    KEPT,
    INSERTED,
    DELETED,
    MOVED_HERE,
    MOVED_AWAY
  }

  /** Returns whether the place is in the new version. */
  public boolean isInNew() {
    return status != Status.DELETED && status != Status.MOVED_AWAY;
  }

  /** Returns whether the place is in the old version. */
  public boolean isInOld() {
    return oldNode != Tree.NONE && status != Status.MOVED_HERE;
  }

  /** Returns the node to show, which is in the tree that {@link Alignment#tree} gives. */
  public int node() {
    return isInNew() ? newNode : oldNode;
  }
}
