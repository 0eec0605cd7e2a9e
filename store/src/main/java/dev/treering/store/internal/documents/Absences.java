package dev.treering.store.internal.documents;

import dev.treering.store.internal.kv.Batch;
import dev.treering.store.internal.kv.Blobs;
import dev.treering.store.internal.kv.RecordReader;
import dev.treering.store.internal.kv.RecordWriter;
import dev.treering.store.internal.kv.Space;
import java.time.Instant;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * The times at which a page was found missing before it had any content. A dead link is no
 * document, so these make no log entry, until a late version shows that the page had been there.
 */
public final class Absences {
  private Absences() {}

  /** Returns the times. */
  public static NavigableSet<Instant> of(StoredDocument document) {
    NavigableSet<Instant> times = new TreeSet<>();
    byte[] value = Blobs.get(document.view(), Space.DOCUMENTS, key(document));
    if (value != null) {
      for (RecordReader in = new RecordReader(value); in.hasMore(); ) {
        times.add(Instant.ofEpochMilli(in.number()));
      }
    }
    return times;
  }

  /** Adds one more time to a batch. */
  public static void add(StoredDocument document, Batch batch, Instant time) {
    NavigableSet<Instant> times = of(document);
    if (times.add(time)) {
      RecordWriter out = new RecordWriter();
      times.forEach(each -> out.number(each.toEpochMilli()));
      Blobs.put(batch, Space.DOCUMENTS, key(document), out.seal());
    }
  }

  private static byte[] key(StoredDocument document) {
    return document.keys().absences().bytes();
  }
}
