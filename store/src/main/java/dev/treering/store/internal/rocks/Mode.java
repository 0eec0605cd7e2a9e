package dev.treering.store.internal.rocks;

/** What a store is opened for. */
enum Mode {
  CREATE,
  WRITE,
  READ,
  /** To write, giving up whatever follows damage in the write-ahead log. */
  SALVAGE,
  /** To learn whether salvaging would succeed. */
  PROBE;

  boolean isReadOnly() {
    return this == READ || this == PROBE;
  }

  boolean dropsDamagedLog() {
    return this == SALVAGE || this == PROBE;
  }
}
