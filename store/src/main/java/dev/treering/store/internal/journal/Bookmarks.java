package dev.treering.store.internal.journal;

import dev.treering.store.internal.kv.Batch;
import dev.treering.store.internal.kv.Key;
import dev.treering.store.internal.kv.KeyValueStore;
import dev.treering.store.internal.kv.KeyValueView;
import dev.treering.store.internal.kv.RecordReader;
import dev.treering.store.internal.kv.RecordWriter;
import dev.treering.store.internal.kv.Space;

/** How far each named reader of the journal has got. */
public final class Bookmarks {
  private Bookmarks() {}

  /** Returns the last sequence number that a reader has dealt with, or 0. */
  public static long get(KeyValueView view, String reader) {
    byte[] value = view.get(Space.OUTGOING, Key.EMPTY.text(reader).bytes());
    return value == null ? 0 : new RecordReader(value).number();
  }

  /** Moves a bookmark. It is not synced: after a power cut the reader may repeat some work. */
  public static void set(KeyValueStore store, String reader, long sequence) {
    byte[] value = new RecordWriter().number(sequence).seal();
    store.write(new Batch().put(Space.OUTGOING, Key.EMPTY.text(reader).bytes(), value));
  }
}
