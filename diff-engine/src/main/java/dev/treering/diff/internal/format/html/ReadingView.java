package dev.treering.diff.internal.format.html;

import dev.treering.diff.internal.delta.Diff;
import dev.treering.diff.internal.delta.Edit;
import dev.treering.diff.internal.format.Agenda;
import dev.treering.diff.internal.format.Alignment;
import dev.treering.diff.internal.format.Slot;
import dev.treering.diff.internal.format.Slot.Status;
import dev.treering.diff.internal.format.Tally;
import dev.treering.diff.internal.format.html.Frame.Context;
import dev.treering.diff.internal.format.html.Prose.Role;
import dev.treering.diff.internal.tree.Tree;
import java.util.ArrayList;
import java.util.List;

/**
 * A document as it reads, with words struck out and underlined. Blocks follow the matching; within
 * a block, {@link Passage}s are compared afresh. In a long document the blocks far from any change
 * are left out, but never the rows or cells of a table.
 */
final class ReadingView {
  private static final int LONG_DOCUMENT = 100_000;
  private static final int LONG_STRETCH = 3_000;

  private final Diff diff;
  private final Alignment alignment;
  private final Prose oldProse;
  private final Prose newProse;
  private final Html html;
  private final Agenda agenda = new Agenda();

  /** Notes on tables and rows, which can hold no text, wait here for the next cell. */
  private final StringBuilder notes = new StringBuilder();

  ReadingView(Diff diff, Html html) {
    this.diff = diff;
    this.alignment = new Alignment(diff);
    this.oldProse = new Prose(diff.oldTree());
    this.newProse = new Prose(diff.newTree());
    this.html = html;
  }

  void write() {
    long unseen = diff.listed().stream().filter(this::isUnseen).count();
    if (unseen > 0) {
      html.tag(
          "<p class=\"td-notice\">Not shown in this view: " + Tally.of((int) unseen, "change"));
      html.tag(" to comments, scripts, styles, classes or empty elements.</p>");
    }
    agenda.run(() -> writeChildren(alignment.document(), Context.FLOW));
  }

  private boolean isUnseen(Edit edit) {
    boolean isNew = edit.newNode() != Tree.NONE;
    Prose prose = isNew ? newProse : oldProse;
    Tree tree = isNew ? diff.newTree() : diff.oldTree();
    int node = isNew ? edit.newNode() : edit.oldNode();
    return prose.roleOf(node) == Role.UNSEEN
        || (edit.attribute() != null && Prose.isMachinery(edit.attribute()))
        || (tree.parent(node) > 0 && prose.roleOf(tree.parent(node)) == Role.UNSEEN)
        || (edit.attribute() == null && prose.roleOf(node) == Role.BLOCK && isEmpty(tree, node));
  }

  private static boolean isEmpty(Tree tree, int node) {
    return tree.subtreeSize(node) == 1;
  }

  private Role roleOf(Slot slot) {
    return (slot.isInNew() ? newProse : oldProse).roleOf(slot.node());
  }

  private void writeChildren(Slot parent, Context context) {
    List<Slot> children = new ArrayList<>(alignment.children(parent));
    children.removeIf(child -> roleOf(child) == Role.UNSEEN);
    if (context == Context.ROW) {
      for (Slot cell : pairedCells(children)) {
        agenda.then(() -> writeBlock(cell, parent, context));
      }
      return;
    }
    boolean folds = context == Context.FLOW && diff.newTree().text().length > LONG_DOCUMENT;
    for (int from = 0, to; from < children.size(); from = to) {
      boolean inline = roleOf(children.get(from)) == Role.INLINE;
      to = from + 1;
      while (to < children.size() && inline && roleOf(children.get(to)) == Role.INLINE) {
        to++;
      }
      int unchanged = folds && !inline ? unchangedEnd(children, from) : from;
      if (size(children.subList(from, unchanged)) > LONG_STRETCH) {
        writeEnds(children.subList(from, unchanged), parent);
        to = unchanged;
      } else if (inline) {
        List<Slot> run = children.subList(from, to);
        agenda.then(() -> writePassage(run, context));
      } else {
        Slot block = children.get(from);
        agenda.then(() -> writeBlock(block, parent, context));
      }
    }
  }

  private int unchangedEnd(List<Slot> slots, int from) {
    int end = from;
    while (end < slots.size()
        && !alignment.isChanged(slots.get(end))
        && (roleOf(slots.get(end)) != Role.INLINE || isSpace(slots.get(end)))) {
      end++;
    }
    return end;
  }

  private boolean isSpace(Slot slot) {
    Tree tree = alignment.tree(slot);
    return !tree.isElement(slot.node()) && tree.value(slot.node()).isBlank();
  }

  private int size(List<Slot> unchanged) {
    Tree tree = diff.newTree();
    return unchanged.isEmpty()
        ? 0
        : tree.end(unchanged.get(unchanged.size() - 1).node())
            - tree.start(unchanged.get(0).node());
  }

  /** Keeps a long unchanged stretch's first and last blocks, if they are short, for orientation. */
  private void writeEnds(List<Slot> stretch, Slot parent) {
    int last = stretch.size() - 1;
    for (int i = 0; i <= Math.max(last, 1); i++) {
      boolean end = i == 0 || (i == last && last > 1);
      if (end && size(stretch.subList(i, i + 1)) < LONG_STRETCH / 2) {
        Slot block = stretch.get(i);
        agenda.then(() -> writeBlock(block, parent, Context.FLOW));
      } else if (i == 1) {
        agenda.then(() -> html.tag("<div class=\"td-fold\">⋯ unchanged text</div>"));
      }
    }
  }

  /** A cell that replaces another shares its place, so that the columns stay in line. */
  private static List<Slot> pairedCells(List<Slot> cells) {
    List<Slot> paired = new ArrayList<>();
    int waiting = 0;
    for (Slot cell : cells) {
      if (cell.status() == Status.INSERTED && waiting < paired.size()) {
        paired.set(waiting, new Slot(Status.KEPT, paired.get(waiting).oldNode(), cell.newNode()));
        waiting++;
      } else if (cell.status() != Status.MOVED_AWAY) {
        paired.add(cell);
        waiting = cell.status() == Status.DELETED ? waiting : paired.size();
      }
    }
    return paired;
  }

  private void writeBlock(Slot slot, Slot parent, Context around) {
    if (!html.hasRoom()) {
      return;
    }
    Tree tree = alignment.tree(slot);
    if (!tree.isElement(slot.node())) {
      writePassage(List.of(slot), around);
      return;
    }
    int move = alignment.moveNumber(slot);
    if (slot.status() == Status.MOVED_AWAY) {
      String start = tree.stringValue(slot.node()).strip();
      if (around.takesText() && !start.isEmpty()) {
        html.tag("<div>" + Notes.movedAway(move, start) + "</div>");
      }
      return;
    }
    Frame frame = Frame.of(tree, slot.node(), roleOf(slot), around);
    boolean marked = slot.status() != parent.status() || around == Context.TABLE;
    html.tag(frame.start(marked ? classOf(slot.status()) : ""));
    if (move > 0) {
      notes.append(Notes.movedHere(move));
    }
    notes.append(Notes.onBlock(diff, slot, alignment.edits(slot)));
    if (frame.inside().takesText()) {
      html.tag(notes.toString());
      notes.setLength(0);
    }
    writeChildren(slot, frame.inside());
    agenda.then(() -> html.tag(frame.end()));
  }

  private static String classOf(Status status) {
    return switch (status) {
      case INSERTED -> "td-added";
      case DELETED -> "td-removed";
      case MOVED_HERE -> "td-moved";
      case KEPT, MOVED_AWAY -> "";
    };
  }

  private void writePassage(List<Slot> run, Context context) {
    boolean preformatted = context == Context.PREFORMATTED;
    Passage old = new Passage(diff.oldTree(), oldProse, preformatted, this::oldText);
    Passage next = new Passage(diff.newTree(), newProse, preformatted, diff.newTree()::value);
    boolean changed = run.stream().anyMatch(alignment::isChanged);
    for (Slot slot : run) {
      if (changed && slot.isInOld()) {
        old.add(slot.oldNode());
      }
      if (slot.isInNew()) {
        next.add(slot.newNode());
      }
    }
    String words = changed ? next.htmlAgainst(old) : next.html();
    if (!words.isEmpty() && html.hasRoom()) {
      html.tag(context.takesText() ? words : "<td>" + words + "</td>");
    }
  }

  /** Ignored text reads in the old version as it does in the new. */
  private String oldText(int node) {
    int partner = diff.matching().newOf(node);
    return partner != Tree.NONE && diff.isIgnored(diff.oldTree(), node)
        ? diff.newTree().value(partner)
        : diff.oldTree().value(node);
  }
}
