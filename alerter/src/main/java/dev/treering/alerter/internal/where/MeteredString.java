package dev.treering.alerter.internal.where;

import java.util.function.IntPredicate;
import net.sf.saxon.str.UnicodeString;
import net.sf.saxon.z.IntIterator;

/** A string that charges for each look at it, so that a regex's backtracking is counted. */
final class MeteredString extends UnicodeString {
  private final UnicodeString text;

  MeteredString(UnicodeString text) {
    this.text = text.tidy();
  }

  @Override
  public long length() {
    Budget.charge(1);
    return text.length();
  }

  @Override
  public int codePointAt(long index) {
    Budget.charge(1);
    return text.codePointAt(index);
  }

  @Override
  public int getWidth() {
    return text.getWidth();
  }

  @Override
  public long indexOf(int codePoint, long from) {
    return text.indexOf(codePoint, from);
  }

  @Override
  public long indexWhere(IntPredicate predicate, long from) {
    return text.indexWhere(predicate, from);
  }

  @Override
  public IntIterator codePoints() {
    return text.codePoints();
  }

  @Override
  public UnicodeString substring(long start, long end) {
    Budget.charge(end - start);
    return text.substring(start, end);
  }
}
