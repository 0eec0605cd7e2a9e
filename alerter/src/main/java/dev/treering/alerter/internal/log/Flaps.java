package dev.treering.alerter.internal.log;

import dev.treering.store.internal.kv.Batch;
import dev.treering.store.internal.kv.Key;
import dev.treering.store.internal.kv.KeyValueView;
import dev.treering.store.internal.kv.RecordReader;
import dev.treering.store.internal.kv.RecordWriter;
import dev.treering.store.internal.kv.Space;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * For one subscription and document, the records that came or went lately: each one's fingerprint
 * and the crawl time, in seconds, at which it last did. They are kept oldest first.
 */
public final class Flaps {
  /** Keeps the value within one Kafka record. Past it, the oldest may be reported again. */
  private static final int MAX_FINGERPRINTS = 40_000;

  private static final Key FLAPS = Key.EMPTY.tag('f');

  private final KeyValueView store;

  /** Works on a store's memory of flapping records. */
  public Flaps(KeyValueView store) {
    this.store = store;
  }

  /** Returns what is remembered, as a map that the caller may change. */
  public Map<Long, Long> get(String url, String subscription) {
    Map<Long, Long> seen = new LinkedHashMap<>();
    byte[] value = store.get(Space.ALERTS, FLAPS.text(url).text(subscription).bytes());
    if (value != null) {
      RecordReader in = new RecordReader(value);
      while (in.hasMore()) {
        seen.put(in.number(), in.number());
      }
    }
    return seen;
  }

  /** Adds what is to be remembered to a batch. */
  public void put(Batch batch, String url, String subscription, Map<Long, Long> seen) {
    RecordWriter out = new RecordWriter();
    seen.entrySet().stream()
        .skip(Math.max(0, seen.size() - MAX_FINGERPRINTS))
        .forEach(entry -> out.number(entry.getKey()).number(entry.getValue()));
    batch.put(Space.ALERTS, FLAPS.text(url).text(subscription).bytes(), out.seal());
  }

  /** Adds to a batch the removal of all that is remembered of a document. */
  public void forget(Batch batch, String url) {
    batch.deleteAll(store, Space.ALERTS, FLAPS.text(url).range());
  }
}
