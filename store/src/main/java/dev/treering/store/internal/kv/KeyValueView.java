package dev.treering.store.internal.kv;

import org.jspecify.annotations.Nullable;

/** Reads from the live store or from a snapshot of it. Safe for use by several threads. */
public interface KeyValueView {
  /** Returns the value under a key, or null. */
  byte @Nullable [] get(Space space, byte[] key);

  /** Returns the entries of a range, lowest key first. The caller closes the cursor. */
  Cursor scan(Space space, KeyRange range);

  /** Returns the entries of a range, highest key first. The caller closes the cursor. */
  Cursor scanBackward(Space space, KeyRange range);
}
