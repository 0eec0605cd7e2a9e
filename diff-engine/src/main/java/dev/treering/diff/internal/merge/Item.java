package dev.treering.diff.internal.merge;

import dev.treering.diff.Merge.Side;
import dev.treering.diff.internal.merge.Piece.Slot;
import dev.treering.diff.internal.tree.NodeKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The document, or an element, comment or instruction, through all the versions that have it. */
final class Item {
  final int number;
  final Sides<Occurrence> occurrences;
  List<Piece> content = List.of();

  /** Its place in the base, if a side left it there. */
  @Nullable Slot home;

  private @Nullable Slot ourSlot;
  private @Nullable Slot theirSlot;

  Item(int number, Sides<Occurrence> occurrences) {
    this.number = number;
    this.occurrences = occurrences;
  }

  /** Returns where a side has it, or null if that side does not have it. */
  @Nullable Slot slot(Side side) {
    return side == Side.OURS ? ourSlot : theirSlot;
  }

  void place(Side side, Slot slot) {
    // A side that deleted the container has the item elsewhere, if at all.
    if (slot.container.occurrences.of(side).exists()) {
      ourSlot = side == Side.OURS ? slot : ourSlot;
      theirSlot = side == Side.THEIRS ? slot : theirSlot;
    }
  }

  boolean isInserted() {
    return !occurrences.base().exists();
  }

  /** Returns what to merge. A side that deleted the item has not edited it. */
  Sides<Occurrence> versions() {
    Occurrence base = occurrences.base();
    return occurrences.map(occurrence -> occurrence.exists() ? occurrence : base);
  }

  /** Returns an occurrence that exists, the base's if it can. */
  Occurrence any() {
    if (!isInserted()) {
      return occurrences.base();
    }
    return occurrences.ours().exists() ? occurrences.ours() : occurrences.theirs();
  }

  /** Returns the texts that one side moved here and the other deleted or edited, spelled. */
  String contestedText() {
    StringBuilder text = new StringBuilder();
    for (Side side : Side.values()) {
      Occurrence here = occurrences.of(side);
      Lineage other = occurrences.of(Sides.other(side)).lineage();
      for (int child : here.exists() ? here.tree().children(here.node()) : new int[0]) {
        if (here.lineage().isTextMovedAgainst(child, other)) {
          text.append(new Occurrence(here.lineage(), child).spelling()).append(' ');
        }
      }
    }
    return text.toString();
  }

  NodeKind kind() {
    return any().tree().kind(any().node());
  }
}
