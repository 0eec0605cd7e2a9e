package dev.treering.diff.internal.format;

import dev.treering.diff.Change;
import dev.treering.diff.ChangeType;
import dev.treering.diff.internal.delta.Diff;
import dev.treering.diff.internal.delta.Edit;
import dev.treering.diff.internal.text.Span;
import dev.treering.diff.internal.text.WordDiff;
import dev.treering.diff.internal.tree.NodeKind;
import dev.treering.diff.internal.tree.Tree;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Objects;

/**
 * A listing for people: a line that names each change, and under it the values. Long values are
 * shortened to the words that changed. With no changes it is empty.
 */
final class TextFormat {
  private static final int SHORT_VALUE = 100;
  private static final int CONTEXT = 40;
  private static final int MAX_WORDS_LENGTH = 200;
  private static final int MAX_SPANS = 40;

  private static final String RED = "31";
  private static final String GREEN = "32";
  private static final String YELLOW = "33";
  private static final String CYAN = "36";
  private static final String BOLD = "1";
  private static final String DIM = "2";
  private static final String REVERSED = "7;";

  private final Diff diff;
  private final FormatOptions options;
  private final Writer out;

  TextFormat(Diff diff, FormatOptions options, Writer out) {
    this.diff = diff;
    this.options = options;
    this.out = out;
  }

  void write() throws IOException {
    if (diff.listed().isEmpty()) {
      return;
    }
    if (options.oldTitle() != null && options.newTitle() != null) {
      line(painted(BOLD, "--- " + options.oldTitle()));
      line(painted(BOLD, "+++ " + options.newTitle()));
    }
    for (Edit edit : diff.listed()) {
      write(edit, diff.change(edit));
    }
    line(painted(DIM, Tally.of(diff)));
  }

  private void write(Edit edit, Change change) throws IOException {
    String old = Objects.requireNonNullElse(change.oldValue(), "");
    String next = Objects.requireNonNullElse(change.newValue(), "");
    String place =
        edit.type() == ChangeType.DELETE
            ? "old line " + diff.oldTree().line(edit.oldNode())
            : "line " + diff.newTree().line(edit.newNode());
    String colour =
        switch (edit.type()) {
          case INSERT -> GREEN;
          case DELETE -> RED;
          case UPDATE, RENAME -> YELLOW;
          case MOVE -> CYAN;
        };
    line(
        painted(colour, edit.type().label())
            + " "
            + painted(BOLD, change.path())
            + painted(DIM, "  (" + place + ")"));
    switch (edit.type()) {
      case INSERT -> signed("+", GREEN, lines(edit, diff.newTree(), edit.newNode(), next));
      case DELETE -> signed("-", RED, lines(edit, diff.oldTree(), edit.oldNode(), old));
      case UPDATE, RENAME -> update(old, next);
      case MOVE ->
          line(
              painted(CYAN, "  from " + change.from())
                  + painted(DIM, "  (old line " + diff.oldTree().line(edit.oldNode()) + ")"));
    }
  }

  private static List<String> lines(Edit edit, Tree tree, int node, String value) {
    if (edit.attribute() != null) {
      return List.of(Excerpts.head(value, 2 * MAX_WORDS_LENGTH));
    }
    return value.isBlank() && tree.kind(node) == NodeKind.TEXT
        ? List.of(visibleSpace(value))
        : Outline.of(tree, node);
  }

  private void signed(String sign, String colour, List<String> lines) throws IOException {
    for (String text : lines) {
      line(painted(colour, "  " + sign + " " + text));
    }
  }

  private void update(String old, String next) throws IOException {
    List<Span> spans = WordDiff.spans(old, next);
    if (isShort(old) && isShort(next)) {
      line(highlighted("-", RED, old, WordDiff.spans(next, old)));
      line(highlighted("+", GREEN, next, spans));
      return;
    }
    StringBuilder words = new StringBuilder("  ~ ");
    int at = 0;
    for (Span span : spans.subList(0, Math.min(MAX_SPANS, spans.size()))) {
      words.append(context(next, at, span.newStart()));
      words.append(marked("[-", RED, old.substring(span.oldStart(), span.oldEnd()), "-]"));
      words.append(marked("{+", GREEN, next.substring(span.newStart(), span.newEnd()), "+}"));
      at = span.newEnd();
    }
    if (spans.size() > MAX_SPANS) {
      words.append(painted(DIM, " … " + Tally.of(spans.size() - MAX_SPANS, "more edit")));
    } else {
      words.append(context(next, at, next.length()));
    }
    line(words.toString());
  }

  /** Space at either end of a value could not be seen on a line of its own. */
  private static boolean isShort(String value) {
    return value.length() <= SHORT_VALUE && value.indexOf('\n') < 0 && value.equals(value.strip());
  }

  private String highlighted(String sign, String colour, String value, List<Span> spans) {
    StringBuilder text = new StringBuilder(painted(colour, "  " + sign + " "));
    int at = 0;
    for (Span span : spans) {
      text.append(painted(colour, value.substring(at, span.newStart())));
      text.append(painted(REVERSED + colour, value.substring(span.newStart(), span.newEnd())));
      at = span.newEnd();
    }
    return text.append(painted(colour, value.substring(at))).toString();
  }

  private static String context(String text, int from, int to) {
    return ControlCharacters.spelledOut(oneLine(Excerpts.context(text, from, to, CONTEXT)));
  }

  private String marked(String open, String colour, String words, String close) {
    if (words.isEmpty()) {
      return "";
    }
    String shown = Excerpts.ends(words, MAX_WORDS_LENGTH, CONTEXT);
    return painted(colour, open + (words.isBlank() ? visibleSpace(shown) : oneLine(shown)) + close);
  }

  private static String oneLine(String text) {
    return text.replaceAll("\\s+", " ");
  }

  private static String visibleSpace(String space) {
    return space.replace(' ', '␣').replace("\n", "\\n").replace("\t", "\\t");
  }

  /** All content passes through here or {@link #context}, and so is safe for a terminal. */
  private String painted(String style, String text) {
    String safe = ControlCharacters.spelledOut(text).replace("\n", "\\n");
    return options.colour() && !text.isEmpty() ? "\033[" + style + "m" + safe + "\033[0m" : safe;
  }

  private void line(String text) throws IOException {
    out.write(text);
    out.write('\n');
  }
}
