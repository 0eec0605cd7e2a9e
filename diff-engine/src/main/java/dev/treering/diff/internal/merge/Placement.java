package dev.treering.diff.internal.merge;

import dev.treering.diff.Merge.Side;
import dev.treering.diff.internal.merge.Piece.Slot;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where every item goes when all conflicts are settled for one side. The other side's moves and
 * deletes are made unless they would undo or strand something of the favoured side's.
 */
final class Placement {
  private final Side favoured;
  private final Side other;
  private final @Nullable Slot[] chosen;
  private final boolean[] rooted;
  private final boolean[] inCycle;
  private final int[] lastWalk;
  private int walk;

  Placement(List<Item> items, Side favoured) {
    this.favoured = favoured;
    other = Sides.other(favoured);
    chosen = new Slot[items.size()];
    rooted = new boolean[items.size()];
    inCycle = new boolean[items.size()];
    lastWalk = new int[items.size()];
    rooted[0] = true;
    for (Item item : items) {
      chosen[item.number] = preferredSlot(item);
    }
    for (Item item : items) {
      if (chosen[item.number] != null && item.slot(favoured) != null) {
        while (!reachesDocument(item)) {
          // Each failure undoes one of the other side's moves or deletes.
        }
      }
    }
    // What survives a delete survives whole.
    for (Item item : items) {
      Slot slot = item.slot(favoured);
      if (slot != null
          && isDeletedByOther(item)
          && isDeletedByOther(slot.container)
          && chosen[slot.container.number] != null) {
        chosen[item.number] = slot;
      }
    }
  }

  boolean fills(Slot slot) {
    return chosen[slot.item.number] == slot;
  }

  /** Tells whether the other side's move of an item was undone to break a cycle. */
  boolean brokeCycleAt(Item item) {
    return inCycle[item.number];
  }

  private @Nullable Slot preferredSlot(Item item) {
    Slot own = item.slot(favoured);
    Slot others = item.slot(other);
    if (own == null) {
      return item.isInserted() ? others : null;
    } else if (own != item.home) {
      return own;
    }
    boolean edited =
        others == null && !item.occurrences.of(favoured).saysTheSameAs(item.occurrences.base());
    return edited ? own : others;
  }

  private boolean isDeletedByOther(Item item) {
    return !item.isInserted() && !item.occurrences.of(other).exists();
  }

  /** Walks up from an item, and if the way is barred, removes the obstacle and returns false. */
  private boolean reachesDocument(Item start) {
    List<Item> path = new ArrayList<>();
    Item lastMoved = null;
    walk++;
    for (Item item = start; !rooted[item.number]; ) {
      Slot slot = chosen[item.number];
      Slot own = item.slot(favoured);
      if (slot == null && own != null) {
        chosen[item.number] = own;
        return false;
      }
      boolean cycle = lastWalk[item.number] == walk;
      if (!cycle && own != null && slot != own) {
        lastMoved = item;
      }
      if (slot == null || slot.only == other || cycle) {
        Item culprit = Objects.requireNonNull(lastMoved, "each side alone is a tree");
        chosen[culprit.number] = culprit.slot(favoured);
        inCycle[culprit.number] = cycle;
        return false;
      }
      lastWalk[item.number] = walk;
      path.add(item);
      item = slot.container;
    }
    path.forEach(item -> rooted[item.number] = true);
    return true;
  }
}
