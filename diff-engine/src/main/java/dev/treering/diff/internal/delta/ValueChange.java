package dev.treering.diff.internal.delta;

import dev.treering.diff.internal.script.Hunks;
import dev.treering.diff.internal.script.Runs;
import dev.treering.diff.internal.script.Script;
import dev.treering.diff.internal.tree.ByteSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How a value changed: both values whole or, for a long text, only the spans that differ.
 *
 * @param shape which of those it is
 * @param replacements the spans in ascending order; otherwise exactly one
 */
public record ValueChange(Shape shape, List<Replacement> replacements) {
  /** What the replacements stand for. The binary form stores the ordinal. */
  public enum Shape {
    /** The whole old value and the whole new one. */
    WHOLE,
    /** An attribute that was not there. */
    ADDED,
    /** An attribute that is no longer there. */
    REMOVED,
    /** The changed words of a long text. */
    SPANS
  }

  /** Returns the change between two whole values; null stands for a missing attribute. */
  public static ValueChange whole(@Nullable String old, @Nullable String next) {
    Shape shape = old == null ? Shape.ADDED : next == null ? Shape.REMOVED : Shape.WHOLE;
    String oldText = Objects.requireNonNullElse(old, "");
    String newText = Objects.requireNonNullElse(next, "");
    return new ValueChange(shape, List.of(new Replacement(0, oldText, newText, -1, -1)));
  }

  /** Returns whether both values are known without the document. */
  public boolean isWhole() {
    return shape != Shape.SPANS;
  }

  /** Returns the old value of a whole change, or null if there was none. */
  public @Nullable String oldValue() {
    return shape == Shape.ADDED || shape == Shape.SPANS ? null : replacements.get(0).oldText();
  }

  /** Returns the new value of a whole change, or null if there is none. */
  public @Nullable String newValue() {
    return shape == Shape.REMOVED || shape == Shape.SPANS ? null : replacements.get(0).newText();
  }

  /** Returns the new value, given the old; null stands for a missing attribute. */
  public @Nullable String apply(@Nullable String old) {
    if (isWhole()) {
      return newValue();
    }
    if (old == null) {
      throw ByteSource.damaged("it changes a value that is not there");
    }
    byte[] next = script().forward().apply(Replacement.utf8(old));
    return Replacement.text(next, 0, next.length);
  }

  /** Returns the change from the new value to the old. */
  public ValueChange invert() {
    List<Replacement> inverse = new ArrayList<>(replacements.size());
    int shift = 0;
    for (Replacement span : replacements) {
      inverse.add(
          new Replacement(
              span.position() + shift, span.newText(), span.oldText(), span.newAt(), span.oldAt()));
      shift += Replacement.utf8(span.newText()).length - Replacement.utf8(span.oldText()).length;
    }
    return new ValueChange(
        shape == Shape.ADDED ? Shape.REMOVED : shape == Shape.REMOVED ? Shape.ADDED : shape,
        inverse);
  }

  /** Returns the change that does this and then the next, or null if together they do nothing. */
  @Nullable ValueChange then(ValueChange next) {
    if (isWhole() || next.isWhole()) {
      String first = isWhole() ? oldValue() : invert().apply(next.oldValue());
      String last = next.apply(isWhole() ? newValue() : null);
      return Objects.equals(first, last) ? null : whole(first, last);
    }
    List<Replacement> spans = spansOf(script().then(next.script()));
    return spans.isEmpty() ? null : new ValueChange(Shape.SPANS, spans);
  }

  private Script<byte[]> script() {
    Hunks hunks = new Hunks();
    int shift = 0;
    for (Replacement span : replacements) {
      byte[] old = Replacement.utf8(span.oldText());
      byte[] next = Replacement.utf8(span.newText());
      hunks.cut(span.position(), old);
      hunks.paste(span.position() + shift, next);
      shift += next.length - old.length;
    }
    return hunks.script();
  }

  /** Spans never cross, so the runs of their script are in the same order on both sides. */
  private static List<Replacement> spansOf(Script<byte[]> script) {
    Runs runs = script.forward().runs();
    byte[] deleted = script.backward().literals();
    byte[] inserted = script.forward().literals();
    List<Replacement> spans = new ArrayList<>();
    for (int run = 0, position = 0, oldFrom = 0, newFrom = 0; run < runs.count(); run++) {
      int oldTo = oldFrom + runs.oldStart(run) - position;
      int newTo = newFrom + runs.newStart(run) - runs.literalStart(run);
      if (!Arrays.equals(deleted, oldFrom, oldTo, inserted, newFrom, newTo)) {
        String old = Replacement.text(deleted, oldFrom, oldTo);
        spans.add(
            new Replacement(position, old, Replacement.text(inserted, newFrom, newTo), -1, -1));
      }
      position = runs.oldStart(run) + runs.length(run);
      oldFrom = oldTo;
      newFrom = newTo;
    }
    return spans;
  }
}
