package dev.treering.diff.internal.merge;

import dev.treering.diff.internal.merge.Token.Section;
import dev.treering.diff.internal.tree.NodeKind;
import dev.treering.diff.internal.tree.Tree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * One version's content as tokens. A word ends only at whitespace, so that 1.2.3 and 2026-01-02 are
 * single values that cannot be half merged. Scripts without spaces go by character.
 */
final class Flow {
  private static final String CDATA_OPEN = "<![CDATA[";
  private static final String CDATA_CLOSE = "]]>";

  final List<Token> tokens = new ArrayList<>();

  /** The inserted elements that were opened up, outer before inner. */
  final List<Mark> marks = new ArrayList<>();

  private final StringBuilder pending = new StringBuilder();
  private Section section = Section.PARSED;
  private int length;

  private record Open(Occurrence element, int index, int start) {}

  private Flow() {}

  /** Cuts source text into words, with a cut at each angle bracket too. */
  static Flow ofSource(String source) {
    Flow flow = new Flow();
    flow.section = Section.RAW;
    flow.append(source);
    flow.endToken();
    return flow;
  }

  /** Cuts an element's content. With {@code openInserts}, inserted elements become marks. */
  static Flow ofContent(Occurrence parent, boolean openInserts) {
    Flow flow = new Flow();
    if (parent.exists()) {
      flow.read(parent, openInserts);
    }
    return flow;
  }

  /** Cuts spelled text that has no children. */
  static Flow ofText(String spelled) {
    Flow flow = new Flow();
    flow.appendContent(spelled);
    flow.endToken();
    return flow;
  }

  private void read(Occurrence parent, boolean openInserts) {
    Tree tree = parent.tree();
    Deque<Open> open = new ArrayDeque<>();
    int at = parent.contentStart();
    int end = parent.node() + tree.subtreeSize(parent.node());
    int node = parent.node() + 1;
    while (node < end || !open.isEmpty()) {
      if (!open.isEmpty() && !tree.contains(open.element().element.node(), node)) {
        Open closed = open.pop();
        Occurrence element = closed.element;
        appendContent(Version.slice(tree, at, element.contentEnd()));
        marks.set(closed.index, new Mark(element, closed.start, length));
        at = tree.end(element.node());
      } else if (tree.kind(node) == NodeKind.TEXT) {
        node++;
      } else {
        appendContent(Version.slice(tree, at, tree.start(node)));
        Occurrence child = new Occurrence(parent.lineage(), node);
        if (openInserts && child.isInserted() && tree.subtreeSize(node) > 1) {
          open.push(new Open(child, marks.size(), length));
          marks.add(new Mark(child, length, length));
          at = child.contentStart();
          node++;
        } else {
          endToken();
          tokens.add(new Token("", Section.PARSED, child));
          length++;
          at = tree.end(node);
          node += tree.subtreeSize(node);
        }
      }
    }
    appendContent(Version.slice(tree, at, parent.contentEnd()));
    endToken();
  }

  private void appendContent(String spelled) {
    int at = 0;
    for (int start; (start = spelled.indexOf(CDATA_OPEN, at)) >= 0; ) {
      append(spelled.substring(at, start));
      endToken();
      int end = spelled.indexOf(CDATA_CLOSE, start);
      section = Section.CDATA_START;
      append(spelled.substring(start + CDATA_OPEN.length(), end));
      if (pending.isEmpty()) {
        tokens.add(new Token("", section, null));
      }
      endToken();
      section = Section.PARSED;
      at = end + CDATA_CLOSE.length();
    }
    append(spelled.substring(at));
  }

  private void append(String text) {
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      if (!pending.isEmpty() && isBoundary(pending.codePointBefore(pending.length()), c)) {
        endToken();
      }
      pending.appendCodePoint(c);
      i += Character.charCount(c);
    }
    length += text.length();
  }

  private boolean isBoundary(int before, int after) {
    return (before <= ' ') != (after <= ' ')
        || (section == Section.RAW && (before == '>' || after == '<'))
        || isUnspaced(before)
        || isUnspaced(after);
  }

  private static boolean isUnspaced(int c) {
    return (c >= 0x3001 && c <= 0x30FF) || (c > 0x30FF && Character.isIdeographic(c));
  }

  private void endToken() {
    if (!pending.isEmpty()) {
      tokens.add(new Token(pending.toString(), section, null));
      pending.setLength(0);
      section = section == Section.CDATA_START ? Section.CDATA : section;
    }
  }
}
