package dev.treering.store.internal.kv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Several cursors as one, in the order of keys. Of equal keys, the first cursor's is taken. */
public final class MergedCursor implements Cursor {
  private final List<Cursor> cursors;
  private final Comparator<byte[]> order;
  private final List<Cursor> standing;
  private final List<Cursor> spent;

  /** Merges cursors that all run forward, or all backward. Closing it closes them. */
  public MergedCursor(List<Cursor> cursors, boolean backward) {
    Comparator<byte[]> forward = Arrays::compareUnsigned;
    this.cursors = cursors;
    this.order = backward ? forward.reversed() : forward;
    this.standing = new ArrayList<>(cursors);
    this.spent = new ArrayList<>(cursors);
  }

  @Override
  public boolean next() {
    for (Cursor cursor : spent) {
      if (!cursor.next()) {
        standing.remove(cursor);
      }
    }
    spent.clear();
    for (Cursor cursor : standing) {
      int side = spent.isEmpty() ? 0 : order.compare(cursor.key(), key());
      if (side < 0) {
        spent.clear();
      }
      if (side <= 0) {
        spent.add(cursor);
      }
    }
    return !spent.isEmpty();
  }

  @Override
  public byte[] key() {
    return spent.get(0).key();
  }

  @Override
  public byte[] value() {
    return spent.get(0).value();
  }

  @Override
  public void close() {
    cursors.forEach(Cursor::close);
  }
}
