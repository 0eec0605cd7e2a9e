package dev.treering.store.internal.kv;

/** Steps through a range as it was when the scan began. For one thread at a time. */
public interface Cursor extends AutoCloseable {
  /** Moves to the next entry, the first one at the first call; returns false after the last. */
  boolean next();

  /** Returns the entry's key. */
  byte[] key();

  /** Returns the entry's value. */
  byte[] value();

  @Override
  void close();
}
