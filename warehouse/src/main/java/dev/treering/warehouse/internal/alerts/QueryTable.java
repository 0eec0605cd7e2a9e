package dev.treering.warehouse.internal.alerts;

import dev.treering.diff.TreeringException;
import dev.treering.store.internal.kv.Batch;
import dev.treering.store.internal.kv.Cursor;
import dev.treering.store.internal.kv.Key;
import dev.treering.store.internal.kv.KeyValueStore;
import dev.treering.store.internal.kv.RecordReader;
import dev.treering.store.internal.kv.RecordWriter;
import dev.treering.store.internal.kv.Space;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The stored continuous queries. Under {@code q name}, SUBSCRIPTIONS holds the format and the
 * query's four fields, and DELIVERY holds the fields of its last run.
 */
final class QueryTable {
  private static final int FORMAT = 1;
  private static final Key QUERIES = Key.EMPTY.tag('q');

  private final KeyValueStore store;

  QueryTable(KeyValueStore store) {
    this.store = store;
  }

  List<ContinuousQuery> all() {
    List<ContinuousQuery> all = new ArrayList<>();
    try (Cursor cursor = store.scan(Space.SUBSCRIPTIONS, QUERIES.range())) {
      while (cursor.next()) {
        all.add(read(cursor.value()));
      }
    }
    return all;
  }

  @Nullable ContinuousQuery get(String name) {
    byte[] value = name.indexOf(0) >= 0 ? null : store.get(Space.SUBSCRIPTIONS, key(name));
    return value == null ? null : read(value);
  }

  void put(ContinuousQuery query) {
    RecordWriter out = new RecordWriter().number(FORMAT).text(query.name()).text(query.query());
    out.text(query.url()).text(query.every());
    store.write(new Batch().put(Space.SUBSCRIPTIONS, key(query.name()), out.seal()));
    store.sync();
  }

  void remove(String name) {
    store.write(
        new Batch().delete(Space.SUBSCRIPTIONS, key(name)).delete(Space.DELIVERY, key(name)));
    store.sync();
  }

  @Nullable LastRun lastRun(String name) {
    byte[] value = store.get(Space.DELIVERY, key(name));
    if (value == null) {
      return null;
    }
    RecordReader in = new RecordReader(value);
    return new LastRun(
        Instant.ofEpochMilli(in.number()), in.optionalText(), in.hasMore() && in.flag());
  }

  void setLastRun(String name, LastRun run) {
    byte[] value =
        new RecordWriter()
            .number(run.time().toEpochMilli())
            .text(run.error())
            .flag(run.owed())
            .seal();
    store.write(new Batch().put(Space.DELIVERY, key(name), value));
  }

  private static ContinuousQuery read(byte[] value) {
    RecordReader in = new RecordReader(value);
    if (in.number() != FORMAT) {
      throw new TreeringException("a continuous query was stored by a newer Treering");
    }
    return new ContinuousQuery(in.text(), in.text(), in.optionalText(), in.optionalText());
  }

  private static byte[] key(String name) {
    return QUERIES.text(name).bytes();
  }
}
