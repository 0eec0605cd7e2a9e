package dev.treering.store.internal.journal;

import dev.treering.store.internal.kv.RecordReader;
import dev.treering.store.internal.kv.RecordWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A record as it arrived, before any envelope was opened. */
public record Received(byte @Nullable [] key, byte @Nullable [] value, List<Header> headers) {
  /** One of a Kafka record's headers. */
  public record Header(String name, byte @Nullable [] value) {}

  byte[][] encode() {
    RecordWriter out = new RecordWriter().bytes(key).number(headers.size());
    headers.forEach(header -> out.text(header.name()).bytes(header.value()));
    return out.sealWith(value);
  }

  static Received decode(byte[] stored) {
    RecordReader in = new RecordReader(stored);
    byte[] key = in.optionalBytes();
    List<Header> headers = new ArrayList<>();
    for (int left = in.integer(); left > 0; left--) {
      headers.add(new Header(in.text(), in.optionalBytes()));
    }
    return new Received(key, in.optionalBytes(), headers);
  }
}
