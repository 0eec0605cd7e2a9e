package dev.treering.store.internal.documents;

import dev.treering.store.internal.Times;
import dev.treering.store.internal.kv.Batch;
import dev.treering.store.internal.kv.KeyValueView;
import dev.treering.store.internal.kv.Space;
import java.time.Instant;

/** The times of crawls that were forgotten, kept so that a replayed topic cannot restore them. */
public final class Forgotten {
  private Forgotten() {}

  /** Returns whether a URL's crawl at this time was forgotten. */
  public static boolean contains(KeyValueView view, String url, Instant time) {
    return view.get(Space.DOCUMENTS, key(url, time)) != null;
  }

  /** Adds the mark of a forgotten crawl to a batch. */
  public static void add(Batch batch, String url, Instant time) {
    batch.put(Space.DOCUMENTS, key(url, time), new byte[0]);
  }

  private static byte[] key(String url, Instant time) {
    return new DocumentKeys(url).forgotten().number(Times.millis(time)).bytes();
  }
}
