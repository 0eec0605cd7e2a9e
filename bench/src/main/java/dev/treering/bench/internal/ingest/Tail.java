package dev.treering.bench.internal.ingest;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;

/** A plain consumer of a one-partition topic, which fetches as Treering's does. */
final class Tail implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private final KafkaConsumer<String, byte[]> consumer;
  private final String topic;

  Tail(String broker, String topic) {
    this.topic = topic;
    consumer =
        new KafkaConsumer<>(
            Map.of(
                "bootstrap.servers",
                broker,
                "auto.offset.reset",
                "earliest",
                "isolation.level",
                "read_committed",
                "max.partition.fetch.bytes",
                2 << 20,
                "receive.buffer.bytes",
                -1),
            new StringDeserializer(),
            new ByteArrayDeserializer());
    TopicPartition partition = new TopicPartition(topic, 0);
    consumer.assign(List.of(partition));
    consumer.position(partition);
  }

  /** Hands over at least so many records, and fails if they stop coming. */
  void read(long count, Consumer<ConsumerRecord<String, byte[]>> each) {
    for (long seen = 0; seen < count; ) {
      ConsumerRecords<String, byte[]> records = consumer.poll(PATIENCE);
      if (records.isEmpty()) {
        throw new IllegalStateException(topic + " gave " + seen + " records of " + count);
      }
      records.forEach(each);
      seen += records.count();
    }
  }

  @Override
  public void close() {
    consumer.close();
  }
}
