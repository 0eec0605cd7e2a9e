package dev.treering.diff.internal.delta.form;

/**
 * The {@code at} of a replacement in the XML form: its old offset, and after a comma its new one,
 * unless the replacements, inserts and deletes written before it give that away.
 */
final class Offsets {
  private int shift;

  /** Notes that so many bytes were inserted, or if negative deleted. */
  void pass(int bytes) {
    shift += bytes;
  }

  int expectedNew(int oldAt) {
    return oldAt + shift;
  }

  /** Returns the attribute's value. A side of no length has no offset of its own. */
  String write(int oldAt, int oldLength, int newAt, int newLength) {
    int old = oldLength == 0 ? Math.max(0, newAt - shift) : oldAt;
    int next = newLength == 0 ? expectedNew(old) : newAt;
    String written = next == expectedNew(old) ? Integer.toString(old) : old + "," + next;
    note(old, oldLength, next, newLength);
    return written;
  }

  /** Notes a replacement whose offsets are known. */
  void note(int oldAt, int oldLength, int newAt, int newLength) {
    shift = (newAt + newLength) - (oldAt + oldLength);
  }
}
