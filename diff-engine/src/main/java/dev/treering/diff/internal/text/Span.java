package dev.treering.diff.internal.text;

/**
 * A range of an old sequence and the range of the new one that replaces it. Ends are exclusive, and
 * either range may be empty.
 */
public record Span(int oldStart, int oldEnd, int newStart, int newEnd) {
  /** Returns how much is taken out. */
  public int oldLength() {
    return oldEnd - oldStart;
  }

  /** Returns how much is put in. */
  public int newLength() {
    return newEnd - newStart;
  }

  /** Returns the span from the start of this one to the end of a later one. */
  Span through(Span later) {
    return new Span(oldStart, later.oldEnd, newStart, later.newEnd);
  }
}
