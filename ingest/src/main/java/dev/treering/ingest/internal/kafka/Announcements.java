package dev.treering.ingest.internal.kafka;

import dev.treering.alerter.internal.log.LoggedAlert;
import dev.treering.query.internal.past.Archive;
import dev.treering.store.internal.journal.Rejection;
import dev.treering.store.internal.kv.KeyValueView;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Header;
import org.jspecify.annotations.Nullable;

/**
 * The records of the outgoing topics, for a writer that sends them in its own transaction. A
 * refusal would abort that, so a record that is too large is shortened beforehand.
 *
 * @param room the most bytes that each topic takes in a record
 */
public record Announcements(Map<String, Integer> room, Consumer<String> notices) {
  /** Returns an alert's record. */
  public ProducerRecord<byte[], byte[]> alert(LoggedAlert alert) {
    return fit(KafkaSettings.ALERTS, AlertOutbox.record(alert));
  }

  /** Returns the record of a version's delta, or null if it has none. */
  public @Nullable ProducerRecord<byte[], byte[]> delta(Archive archive, String url, int version) {
    Outgoing record = DeltaOutbox.record(archive, url, version, notices);
    return record == null ? null : fit(KafkaSettings.DELTAS, record);
  }

  /** Returns the record of what was set aside, or null if that cannot be read. */
  public @Nullable ProducerRecord<byte[], byte[]> rejected(KeyValueView view, Rejection rejection) {
    Outgoing record = RejectedOutbox.record(view, rejection, notices);
    return record == null ? null : fit(KafkaSettings.REJECTED, record);
  }

  private ProducerRecord<byte[], byte[]> fit(String topic, Outgoing record) {
    byte[] key = record.key();
    long size = record.size() + (key == null ? 0L : key.length);
    for (Header header : record.headers()) {
      size += 3L * header.key().length() + (header.value() == null ? 0 : header.value().length);
    }
    return size <= room.getOrDefault(topic, 0) ? record.whole(topic) : record.shortened(topic);
  }
}
