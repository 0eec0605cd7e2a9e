package dev.treering.store.internal.kv;

/** The store as it was at one moment, between two batches. */
public interface Snapshot extends KeyValueView, AutoCloseable {
  @Override
  void close();
}
