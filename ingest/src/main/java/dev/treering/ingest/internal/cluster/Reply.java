package dev.treering.ingest.internal.cluster;

import dev.treering.store.internal.kv.RecordReader;
import dev.treering.store.internal.kv.RecordWriter;
import dev.treering.warehouse.internal.write.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * A partition's word that it has done a command.
 *
 * @param stamp one that is above all that the command stamped; it names the partition too
 * @param version the log entry that a crawl made or repeats, or 0
 */
record Reply(long stamp, Outcome.Status status, int version, @Nullable String cause) {
  byte[] write() {
    return new RecordWriter().number(stamp).text(status.name()).number(version).text(cause).seal();
  }

  static Reply read(byte[] bytes) {
    RecordReader in = new RecordReader(bytes);
    return new Reply(
        in.number(), Outcome.Status.valueOf(in.text()), in.integer(), in.optionalText());
  }
}
