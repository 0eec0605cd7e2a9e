package dev.treering.store.internal.documents;

import dev.treering.store.internal.kv.RecordReader;
import dev.treering.store.internal.kv.RecordWriter;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/**
 * What was crawled at one time. Repeats are kept too, because a late version that lands before one
 * is in force only until then.
 *
 * @param time the crawl time
 * @param versions the versions seen with that time, in the order of arrival
 */
public record Sighting(Instant time, List<Integer> versions) {
  /** Returns the version in force from this time on: the last to arrive. */
  public int inForce() {
    return versions.get(versions.size() - 1);
  }

  byte[] encode() {
    RecordWriter out = new RecordWriter();
    versions.forEach(out::number);
    return out.seal();
  }

  static Sighting decode(long millis, byte[] value) {
    List<Integer> versions = new ArrayList<>(1);
    for (RecordReader in = new RecordReader(value); in.hasMore(); ) {
      versions.add(in.integer());
    }
    return new Sighting(Instant.ofEpochMilli(millis), versions);
  }
}
