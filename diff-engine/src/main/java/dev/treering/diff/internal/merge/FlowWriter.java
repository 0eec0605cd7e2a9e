package dev.treering.diff.internal.merge;

import dev.treering.diff.internal.merge.Token.Section;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Writes merged tokens as pieces, opening and closing CDATA sections and marks around them. A mark
 * that outlasts the one around it is closed with that one and opened again.
 */
final class FlowWriter {
  private final List<Piece> pieces = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private final Deque<Mark> waiting;
  private final List<Mark> open = new ArrayList<>();
  private int offset;
  private int nextEnd = Integer.MAX_VALUE;
  private boolean inCdata;

  /** Takes the marks in the order they open. */
  FlowWriter(List<Mark> marks) {
    waiting = new ArrayDeque<>(marks);
  }

  void write(Token token) {
    String spelling = token.spelling();
    if (token.section() == Section.CDATA_START) {
      setCdata(false);
      setCdata(spelling.isEmpty());
    }
    for (int i = 0; i < spelling.length(); i++) {
      openMarks();
      setCdata(token.isCdata());
      text.append(spelling.charAt(i));
      advance();
    }
  }

  /** Writes a piece, which stands for a child token if it is {@code counted}. */
  void write(Piece piece, boolean counted) {
    if (counted) {
      openMarks();
    }
    flush();
    pieces.add(piece);
    if (counted) {
      advance();
    }
  }

  List<Piece> finish() {
    flush();
    return pieces;
  }

  private void openMarks() {
    while (!waiting.isEmpty() && waiting.element().start() == offset) {
      open(waiting.remove());
    }
  }

  private void open(Mark mark) {
    setCdata(false);
    text.append(mark.element().startTag());
    open.add(mark);
    nextEnd = Math.min(nextEnd, mark.end());
  }

  private void advance() {
    if (++offset < nextEnd) {
      return;
    }
    setCdata(false);
    int outermost = 0;
    while (open.get(outermost).end() > offset) {
      outermost++;
    }
    Deque<Mark> split = new ArrayDeque<>();
    while (open.size() > outermost) {
      Mark mark = open.remove(open.size() - 1);
      text.append(mark.element().endTag());
      if (mark.end() > offset) {
        split.push(mark);
      }
    }
    nextEnd = open.stream().mapToInt(Mark::end).min().orElse(Integer.MAX_VALUE);
    split.forEach(this::open);
  }

  private void setCdata(boolean wanted) {
    if (inCdata != wanted) {
      text.append(wanted ? "<![CDATA[" : "]]>");
      inCdata = wanted;
    }
  }

  private void flush() {
    setCdata(false);
    if (!text.isEmpty()) {
      pieces.add(new Piece.Literal(text.toString()));
      text.setLength(0);
    }
  }
}
