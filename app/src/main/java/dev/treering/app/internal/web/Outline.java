package dev.treering.app.internal.web;

import dev.treering.diff.internal.tree.Attribute;
import dev.treering.diff.internal.tree.Tree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;

/**
 * A stretch of a document, laid out one node to a line however it was spelled.
 *
 * @param start the first node
 * @param end the node after the last
 */
public record Outline(List<Line> lines, int start, int end, int nodes) {
  /** Enough to scroll through, and few enough that any document's page is quick. */
  static final int PAGE = 800;

  private static final int LONGEST_TEXT = 2_000;
  private static final int DEEPEST_INDENT = 24;

  /**
   * One line.
   *
   * @param xid the node; 0 on the line of an end tag, or of an ancestor shown for context
   */
  public record Line(int xid, int depth, String open, String text, String close) {
    public String indent() {
      return "  ".repeat(Math.min(depth, DEEPEST_INDENT));
    }
  }

  static Outline of(Tree tree, int from) {
    int start = Math.max(1, Math.min(from, tree.size() - 1));
    Deque<Integer> open = new ArrayDeque<>();
    for (int above = tree.parent(start); above > 0; above = tree.parent(above)) {
      open.addLast(above);
    }
    List<Line> lines = new ArrayList<>();
    int depth = 0;
    for (Iterator<Integer> down = open.descendingIterator(); down.hasNext(); depth++) {
      lines.add(new Line(0, depth, startTag(tree, down.next()) + ">", " …", ""));
    }
    int node = start;
    while (node < Math.min(start + PAGE, tree.size())) {
      lines.add(line(tree, node, open.size()));
      if (isOneLine(tree, node)) {
        node += tree.subtreeSize(node);
      } else {
        open.push(node++);
      }
      while (!open.isEmpty() && node >= open.peek() + tree.subtreeSize(open.peek())) {
        String endTag = endTag(tree, open.pop());
        lines.add(new Line(0, open.size(), "", "", endTag));
      }
    }
    return new Outline(lines, start, node, tree.size());
  }

  /** Where the page before this one starts. */
  public int previous() {
    return Math.max(1, start - PAGE);
  }

  private static boolean isOneLine(Tree tree, int node) {
    return tree.subtreeSize(node) == 1 || tree.holdsOnlyText(node);
  }

  private static Line line(Tree tree, int node, int depth) {
    int xid = tree.xid(node);
    if (!isOneLine(tree, node)) {
      return new Line(xid, depth, startTag(tree, node) + ">", "", "");
    }
    String text =
        Wording.cut(
            (tree.isElement(node) ? tree.stringValue(node) : tree.value(node)).strip(),
            LONGEST_TEXT);
    return switch (tree.kind(node)) {
      case ELEMENT ->
          text.isEmpty()
              ? new Line(xid, depth, startTag(tree, node) + "/>", "", "")
              : new Line(xid, depth, startTag(tree, node) + ">", text, endTag(tree, node));
      case COMMENT -> new Line(xid, depth, "<!-- ", text, " -->");
      case PI -> new Line(xid, depth, "<?" + tree.name(node).local() + " ", text, "?>");
      default -> new Line(xid, depth, "", text, "");
    };
  }

  private static String startTag(Tree tree, int element) {
    StringBuilder tag = new StringBuilder("<" + tree.name(element).qualified());
    for (Attribute attribute : tree.attributes(element)) {
      tag.append(" " + attribute.name().qualified() + "=\"" + attribute.value() + "\"");
    }
    return Wording.cut(tag.toString(), LONGEST_TEXT);
  }

  private static String endTag(Tree tree, int element) {
    return "</" + tree.name(element).qualified() + ">";
  }
}
