package dev.treering.diff.internal.merge;

import dev.treering.diff.Merge.Side;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of an element's merged content. */
sealed interface Piece {
  /** Joins pieces that hold no slots, taking one side of each choice. */
  static String text(List<Piece> pieces, Side side) {
    StringBuilder text = new StringBuilder();
    for (Piece piece : pieces) {
      text.append(
          piece instanceof Choice choice
              ? text(choice.of(side), side)
              : ((Literal) piece).spelling);
    }
    return text.toString();
  }

  /** Spelled text or markup that both sides accept. */
  record Literal(String spelling) implements Piece {}

  /** Two contents for one place. */
  record Choice(List<Piece> ours, List<Piece> theirs) implements Piece {
    List<Piece> of(Side side) {
      return side == Side.OURS ? ours : theirs;
    }
  }

  /** A place where some version has an item. Each slot is equal only to itself. */
  final class Slot implements Piece {
    final Item item;
    final Item container;

    /** The whitespace that comes and goes with the item. */
    final String lead;

    /** The side whose branch of a choice this is in, if any. */
    final @Nullable Side only;

    Slot(Item item, Item container, String lead, @Nullable Side only) {
      this.item = item;
      this.container = container;
      this.lead = lead;
      this.only = only;
    }
  }
}
