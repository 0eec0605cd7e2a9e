package dev.treering.diff.internal.format.html;

import dev.treering.diff.internal.format.Excerpts;
import dev.treering.diff.internal.text.Span;
import dev.treering.diff.internal.text.WordDiff;

/** One line of markup as it was and as it is, in HTML, with what differs highlighted. */
final class Sides {
  private static final int CONTEXT = 160;

  private final StringBuilder old = new StringBuilder();
  private final StringBuilder next = new StringBuilder();
  private boolean differ;

  /** Adds the same HTML to both sides. */
  Sides tag(String markup) {
    old.append(markup);
    next.append(markup);
    return this;
  }

  Sides same(String text) {
    return tag(Html.escape(text));
  }

  /** Adds text that one side has in place of the other's. */
  Sides replaced(String before, String after) {
    differ = true;
    old.append(Html.element("del", Html.escape(before)));
    next.append(Html.element("ins", Html.escape(after)));
    return this;
  }

  /** Adds a value's two versions, with long unchanged stretches shortened. */
  Sides words(String before, String after) {
    int at = 0;
    for (Span span : WordDiff.spans(before, after)) {
      same(Excerpts.context(after, at, span.newStart(), CONTEXT));
      replaced(
          before.substring(span.oldStart(), span.oldEnd()),
          after.substring(span.newStart(), span.newEnd()));
      at = span.newEnd();
    }
    return same(
        before.equals(after)
            ? Excerpts.head(after, CONTEXT)
            : Excerpts.context(after, at, after.length(), CONTEXT));
  }

  boolean differ() {
    return differ;
  }

  String old() {
    return old.toString();
  }

  String next() {
    return next.toString();
  }
}
