package dev.treering.ingest.internal.kafka;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.jspecify.annotations.Nullable;

/**
 * A record for an outgoing topic.
 *
 * @param standIn a short value to send if the topic has no room for the real one
 */
record Outgoing(
    byte @Nullable [] key,
    byte @Nullable [] value,
    List<Header> headers,
    Supplier<String> standIn) {
  /** Marks a stand-in, and gives the size of the value that it stands for. */
  static final String TOO_LARGE = "too-large";

  /** A rejected record's key and headers are the crawler's, and may be what is too large. */
  private static final int SHORT = 4096;

  static Header header(String name, Object value) {
    return new RecordHeader(name, bytes(value.toString()));
  }

  static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  int size() {
    return value == null ? 0 : value.length;
  }

  ProducerRecord<byte[], byte[]> whole(String topic) {
    return new ProducerRecord<>(topic, null, key, value, headers);
  }

  ProducerRecord<byte[], byte[]> shortened(String topic) {
    List<Header> kept = new ArrayList<>(headers);
    kept.removeIf(header -> header.value() != null && header.value().length > SHORT);
    kept.add(header(TOO_LARGE, size()));
    byte[] shortKey = key != null && key.length <= SHORT ? key : null;
    return new ProducerRecord<>(topic, null, shortKey, bytes(standIn.get()), kept);
  }
}
