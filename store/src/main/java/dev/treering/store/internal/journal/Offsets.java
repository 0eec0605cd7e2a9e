package dev.treering.store.internal.journal;

import dev.treering.store.internal.kv.Batch;
import dev.treering.store.internal.kv.Cursor;
import dev.treering.store.internal.kv.Key;
import dev.treering.store.internal.kv.KeyRange;
import dev.treering.store.internal.kv.KeyValueView;
import dev.treering.store.internal.kv.RecordReader;
import dev.treering.store.internal.kv.RecordWriter;
import dev.treering.store.internal.kv.Space;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** For each partition of each source, the offset below which every record is committed. */
public final class Offsets {
  private Offsets() {}

  /** Adds a partition's next offset to a batch. */
  public static void put(Batch batch, String source, int partition, long next) {
    byte[] key = Key.EMPTY.text(source).number(partition).bytes();
    batch.put(Space.OFFSETS, key, new RecordWriter().number(next).seal());
  }

  /** Returns the offset to read next, by partition. */
  public static Map<Integer, Long> of(KeyValueView view, String source) {
    Map<Integer, Long> offsets = new TreeMap<>();
    try (Cursor cursor = view.scan(Space.OFFSETS, Key.EMPTY.text(source).range())) {
      while (cursor.next()) {
        offsets.put((int) Key.lastNumber(cursor.key()), new RecordReader(cursor.value()).number());
      }
    }
    return offsets;
  }

  /** Returns every source that has an offset. */
  public static Set<String> sources(KeyValueView view) {
    Set<String> sources = new TreeSet<>();
    try (Cursor cursor = view.scan(Space.OFFSETS, KeyRange.ALL)) {
      while (cursor.next()) {
        sources.add(Key.textAt(cursor.key(), 0));
      }
    }
    return sources;
  }
}
