package dev.treering.query.internal.past;

import dev.treering.store.internal.documents.Documents;
import dev.treering.store.internal.kv.KeyValueStore;

/** The read side of a store. Safe for use by several threads. */
public final class Archive {
  private static final long LARGEST_PACK_CACHE = 256L << 20;

  private final KeyValueStore store;
  private final Documents documents =
      new Documents(Math.min(LARGEST_PACK_CACHE, Runtime.getRuntime().maxMemory() / 8));

  /** Reads from a store, which the caller goes on owning. */
  public Archive(KeyValueStore store) {
    this.store = store;
  }

  /** Returns everything as it is now. The caller closes it. */
  public Past past() {
    return new Past(store.snapshot(), documents);
  }

  /**
   * Returns a document's history, which may be empty, without the cost of a snapshot. It is only
   * for the one thread that may write to that document.
   */
  public History forWriting(String url) {
    return new History(documents.open(store, url));
  }
}
