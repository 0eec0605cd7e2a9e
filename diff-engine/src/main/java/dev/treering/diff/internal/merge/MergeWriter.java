package dev.treering.diff.internal.merge;

import static dev.treering.diff.Merge.Side.OURS;
import static dev.treering.diff.Merge.Side.THEIRS;

import dev.treering.diff.Conflict;
import dev.treering.diff.Conflict.Kind;
import dev.treering.diff.Merge.Side;
import dev.treering.diff.internal.merge.Piece.Choice;
import dev.treering.diff.internal.merge.Piece.Slot;
import dev.treering.diff.internal.tree.NodeKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Writes the merged root element. Wherever a side is passed along, it is the one in whose favour
 * conflicts are settled; without one, they are marked and listed.
 */
final class MergeWriter {
  private final Placement forOurs;
  private final Placement forTheirs;
  private final IntFunction<String> basePaths;
  private final StringBuilder out = new StringBuilder();
  private final Prefixes prefixes = new Prefixes();
  private final List<Conflict> conflicts = new ArrayList<>();
  private final Set<Item> listed = new HashSet<>();

  /** What is left to write, next first. A stack, because documents nest deeper than calls can. */
  private final Deque<Runnable> steps = new ArrayDeque<>();

  /** Disputes that wait for an element to be written in. */
  private final List<Dispute> disputes = new ArrayList<>();

  MergeWriter(Placement forOurs, Placement forTheirs, IntFunction<String> basePaths) {
    this.forOurs = forOurs;
    this.forTheirs = forTheirs;
    this.basePaths = basePaths;
  }

  List<Conflict> conflicts() {
    return conflicts;
  }

  /** Tells whether every dispute found an element to be marked in. */
  boolean markedAll() {
    return disputes.isEmpty();
  }

  /** Writes the whole document but its declaration. */
  String write(List<Piece> prolog, Item document, List<Piece> epilog, @Nullable Side side) {
    String before = outsideRoot(prolog, side);
    String after = outsideRoot(epilog, side);
    out.append(before);
    schedule(document.content, document, side);
    while (!steps.isEmpty()) {
      steps.pop().run();
    }
    return out.append(after).toString();
  }

  private String outsideRoot(List<Piece> pieces, @Nullable Side side) {
    String ours = Piece.text(pieces, OURS);
    String theirs = Piece.text(pieces, THEIRS);
    if (side == null && !ours.equals(theirs)) {
      disputes.add(new Dispute(Kind.PROLOG, null, ours, theirs));
      conflicts.add(new Conflict(Kind.PROLOG, "/"));
    }
    return side == THEIRS ? theirs : ours;
  }

  private void schedule(List<Piece> pieces, Item container, @Nullable Side side) {
    for (int i = pieces.size() - 1; i >= 0; i--) {
      Piece piece = pieces.get(i);
      steps.push(() -> write(piece, container, side));
    }
  }

  private void write(Piece piece, Item container, @Nullable Side side) {
    if (piece instanceof Piece.Literal literal) {
      out.append(literal.spelling());
    } else if (piece instanceof Choice choice) {
      if (side == null) {
        conflicts.add(new Conflict(Kind.CONTENT, pathOf(container)));
        mark(Kind.CONTENT, choice, container);
      } else {
        schedule(choice.of(side), container, side);
      }
    } else if (piece instanceof Slot slot) {
      if (side == null && forOurs.fills(slot) != forTheirs.fills(slot)) {
        Kind kind = kindOf(slot.item);
        if (listed.add(slot.item)) {
          conflicts.add(new Conflict(kind, pathOf(slot.item)));
        }
        mark(kind, new Choice(List.of(slot), List.of(slot)), container);
      } else if ((side == THEIRS ? forTheirs : forOurs).fills(slot)) {
        out.append(slot.lead);
        write(slot.item, side);
      }
    }
  }

  private void mark(Kind kind, Choice choice, Item container) {
    out.append(Dispute.open(kind));
    steps.push(() -> out.append(Dispute.CLOSE));
    schedule(choice.theirs(), container, THEIRS);
    steps.push(() -> out.append(Dispute.BETWEEN));
    schedule(choice.ours(), container, OURS);
  }

  private void write(Item item, @Nullable Side side) {
    if (item.kind() != NodeKind.ELEMENT) {
      schedule(item.content, item, side);
      return;
    }
    TagMerge merged =
        new TagMerge(item.versions().map(Occurrence::startTag), side == null ? OURS : side);
    SpelledTag tag = merged.tag;
    Prefixes.Scope scope = prefixes.enter(item, tag);
    out.append(tag.head()).append(scope.added());
    int tailStart = out.length();
    out.append(tag.closesItself() ? ">" : tag.tail());
    int contentStart = out.length();
    if (side == null) {
      for (Dispute dispute : merged.disputes) {
        String attribute = dispute.attribute() == null ? "" : "/@" + dispute.attribute();
        conflicts.add(new Conflict(dispute.kind(), pathOf(item) + attribute));
      }
      disputes.addAll(merged.disputes);
      disputes.forEach(dispute -> out.append(dispute.xml()));
      disputes.clear();
    }
    steps.push(
        () -> {
          prefixes.leave(scope);
          if (tag.closesItself() && out.length() == contentStart) {
            out.replace(tailStart, contentStart, tag.tail());
          } else {
            out.append("</").append(tag.name()).append(spaceInEndTag(item)).append('>');
          }
        });
    schedule(item.content, item, side);
  }

  private static String spaceInEndTag(Item item) {
    return item.versions()
        .map(Occurrence::endTag)
        .map(tag -> tag.isEmpty() ? "" : tag.substring(0, tag.length() - 1))
        .map(tag -> tag.substring(tag.trim().length()))
        .merged();
  }

  private Kind kindOf(Item item) {
    if (item.slot(OURS) == null || item.slot(THEIRS) == null) {
      return Kind.DELETE;
    }
    return forOurs.brokeCycleAt(item) || forTheirs.brokeCycleAt(item) ? Kind.CYCLE : Kind.MOVE;
  }

  private String pathOf(Item item) {
    Item known = item;
    while (known.isInserted()) {
      Slot slot = known.slot(OURS) != null ? known.slot(OURS) : known.slot(THEIRS);
      known = Objects.requireNonNull(slot).container;
    }
    return known.number == 0 ? "/" : basePaths.apply(known.occurrences.base().node());
  }
}
