package dev.treering.diff.internal.format.html;

import dev.treering.diff.internal.delta.Diff;
import dev.treering.diff.internal.format.Agenda;
import dev.treering.diff.internal.format.Alignment;
import dev.treering.diff.internal.format.Excerpts;
import dev.treering.diff.internal.format.Slot;
import dev.treering.diff.internal.format.Slot.Status;
import dev.treering.diff.internal.format.Tally;
import dev.treering.diff.internal.tree.NodeKind;
import dev.treering.diff.internal.tree.Tree;
import java.util.List;

/**
 * The markup of both versions, a node to a row, indented by depth whatever the source's layout.
 * Each row has an old cell and a new one; the stylesheet sets them side by side or stacks them.
 *
 * <p>Runs of unchanged siblings are folded. A fold can be opened as long as a budget of hidden
 * nodes lasts, so the page grows with the change and not with the document.
 */
final class SourceView {
  private static final int MAX_INDENT = 16;
  private static final int SMALL_DOCUMENT = 60;
  private static final int NODES_IN_ONE_FOLD = 400;
  private static final int NODES_IN_ALL_FOLDS = 2000;
  private static final int SUMMARY = 50;

  private final Diff diff;
  private final Alignment alignment;
  private final Html html;
  private final Agenda agenda = new Agenda();
  private int foldBudget = NODES_IN_ALL_FOLDS;

  SourceView(Diff diff, Html html) {
    this.diff = diff;
    this.alignment = new Alignment(diff);
    this.html = html;
  }

  void write() {
    boolean whole = diff.newTree().size() <= SMALL_DOCUMENT;
    agenda.run(() -> writeAll(alignment.children(alignment.document()), 0, whole));
  }

  private void writeAll(List<Slot> siblings, int depth, boolean unfolded) {
    for (int from = 0, to; from < siblings.size(); from = to) {
      to = from;
      while (to < siblings.size() && !unfolded && !alignment.isChanged(siblings.get(to))) {
        to++;
      }
      // The first children say which record this is, and the neighbours of a change where it is.
      int head = Math.min(to, from + (from == 0 ? 2 : 1));
      int tail = Math.max(head, to == siblings.size() ? to : to - 1);
      boolean folds = tail - head > 2;
      writeEach(siblings.subList(from, folds ? head : to), depth, false);
      if (folds) {
        List<Slot> hidden = siblings.subList(head, tail);
        agenda.then(() -> fold(hidden, depth));
        writeEach(siblings.subList(tail, to), depth, false);
      }
      if (to < siblings.size()) {
        writeEach(siblings.subList(to, ++to), depth, unfolded);
      }
    }
  }

  private void writeEach(List<Slot> slots, int depth, boolean unfolded) {
    slots.forEach(slot -> agenda.then(() -> write(slot, depth, unfolded)));
  }

  private void fold(List<Slot> hidden, int depth) {
    if (!html.hasRoom()) {
      return;
    }
    int nodes = hidden.stream().mapToInt(slot -> diff.newTree().subtreeSize(slot.node())).sum();
    String label = "⋯ " + Tally.of(hidden.size(), "unchanged node");
    if (nodes > Math.min(foldBudget, NODES_IN_ONE_FOLD)) {
      html.tag("<div class=\"td-fold\">" + label + "</div>\n");
      return;
    }
    foldBudget -= nodes;
    html.tag("<details><summary class=\"td-fold\">" + label + "</summary>\n");
    writeEach(hidden, depth, true);
    agenda.then(() -> html.tag("</details>\n"));
  }

  private void write(Slot slot, int depth, boolean unfolded) {
    if (!html.hasRoom()) {
      return;
    }
    Tree tree = alignment.tree(slot);
    SourceLine line = new SourceLine(diff, alignment);
    if (!tree.isElement(slot.node())) {
      row(slot, depth, line.leaf(slot).sides(), true);
      return;
    }
    boolean open =
        switch (slot.status()) {
          case INSERTED, DELETED -> true;
          case MOVED_AWAY -> false;
          case MOVED_HERE -> alignment.holdsChange(slot);
          case KEPT -> unfolded || alignment.holdsChange(slot);
        };
    List<Slot> children = open ? alignment.children(slot) : List.of();
    boolean empty = children.isEmpty() && tree.subtreeSize(slot.node()) == 1;
    line.startTag(slot, empty);
    if (empty) {
      row(slot, depth, line.sides(), true);
    } else if (!open) {
      line.sides().same(summary(tree, slot.node()));
      row(slot, depth, line.endTag(slot).sides(), true);
    } else if (children.size() == 1 && fitsOnLine(children.get(0), slot)) {
      Slot text = children.get(0);
      boolean alone = text.status() != Status.KEPT && text.status() != slot.status();
      row(slot, depth, (alone ? line.loneText(text) : line.leaf(text)).endTag(slot).sides(), true);
    } else {
      row(slot, depth, line.sides(), true);
      writeAll(children, depth + 1, unfolded);
      Sides end = new SourceLine(diff, alignment).endTag(slot).sides();
      agenda.then(() -> row(slot, depth, end, false));
    }
  }

  private boolean fitsOnLine(Slot child, Slot parent) {
    return alignment.tree(child).kind(child.node()) == NodeKind.TEXT
        && alignment.moveNumber(child) == 0
        && (parent.status() != Status.INSERTED || child.status() == Status.INSERTED);
  }

  /** Stands for an element's content by its first text, which usually names it. */
  private static String summary(Tree tree, int element) {
    if (tree.holdsOnlyText(element)) {
      return Excerpts.head(tree.stringValue(element).strip().replaceAll("\\s+", " "), 3 * SUMMARY);
    }
    for (int node = element; node < element + tree.subtreeSize(element); node++) {
      if (tree.kind(node) == NodeKind.TEXT && !tree.value(node).isBlank()) {
        String text = Excerpts.head(tree.value(node).strip(), SUMMARY).replaceAll("\\s+", " ");
        return " " + text + (text.endsWith("…") ? " " : " … ");
      }
    }
    return " … ";
  }

  private void row(Slot slot, int depth, Sides sides, boolean first) {
    String kind =
        switch (slot.status()) {
          case KEPT -> sides.differ() ? "update" : "same";
          case INSERTED -> "insert";
          case DELETED -> "delete";
          case MOVED_HERE, MOVED_AWAY -> "move";
        };
    html.tag("<div class=\"td-row td-" + kind + "\"");
    if (first) {
      html.tag(" data-xid=\"" + alignment.tree(slot).xid(slot.node()) + "\"");
    }
    html.tag(">");
    String link = first ? moveLink(slot) : "";
    if (slot.isInOld() || (slot.isInNew() && sides.differ())) {
      String content = sides.old() + (slot.isInNew() ? "" : link);
      cell("td-old", first ? diff.oldTree().line(slot.oldNode()) : 0, depth, content);
    }
    if (slot.isInNew()) {
      cell("td-new", first ? diff.newTree().line(slot.newNode()) : 0, depth, sides.next() + link);
    }
    html.tag("</div>\n");
  }

  private String moveLink(Slot slot) {
    int move = alignment.moveNumber(slot);
    if (move == 0) {
      return "";
    }
    String link = " <a id=\"td-%s%d\" href=\"#td-%s%d\">moved %s line %d</a>";
    return slot.isInNew()
        ? link.formatted("to", move, "from", move, "from", diff.oldTree().line(slot.oldNode()))
        : link.formatted("from", move, "to", move, "to", diff.newTree().line(slot.newNode()));
  }

  private void cell(String side, int line, int depth, String content) {
    html.tag("<div class=\"" + side + "\"><span>" + (line == 0 ? "" : line) + "</span><span>");
    html.tag("  ".repeat(Math.min(depth, MAX_INDENT)) + "</span><code>" + content);
    html.tag("</code></div>");
  }
}
