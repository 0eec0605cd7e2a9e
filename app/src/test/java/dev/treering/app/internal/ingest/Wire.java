package dev.treering.app.internal.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/** Plain Kafka clients, as a crawler or a subscriber would have. */
record Wire(String broker) {
  static final Duration PATIENCE = Duration.ofSeconds(90);

  Admin admin() {
    return Admin.create(Map.of("bootstrap.servers", broker));
  }

  KafkaProducer<byte[], byte[]> producer(Map<String, Object> settings) {
    Map<String, Object> all = new HashMap<>(settings);
    all.put("bootstrap.servers", broker);
    all.put("max.request.size", 16 << 20);
    return new KafkaProducer<>(all, new ByteArraySerializer(), new ByteArraySerializer());
  }

  /** Sends values under one key, in order. */
  void send(String topic, String key, String... values) throws Exception {
    try (KafkaProducer<byte[], byte[]> producer = producer(Map.of("linger.ms", 0))) {
      for (String value : values) {
        producer.send(record(topic, null, key, value)).get();
      }
    }
  }

  static ProducerRecord<byte[], byte[]> record(
      String topic, Integer partition, String key, String value) {
    return new ProducerRecord<>(topic, partition, bytes(key), bytes(value));
  }

  /** Waits for so many records whose key passes a test. */
  List<ConsumerRecord<byte[], byte[]>> read(String topic, Predicate<String> key, int count) {
    List<ConsumerRecord<byte[], byte[]>> found = new ArrayList<>();
    KafkaConsumer<byte[], byte[]> consumer =
        new KafkaConsumer<>(
            Map.of(
                "bootstrap.servers",
                broker,
                "auto.offset.reset",
                "earliest",
                "fetch.max.wait.ms",
                50),
            new ByteArrayDeserializer(),
            new ByteArrayDeserializer());
    try {
      consumer.assign(List.of(new TopicPartition(topic, 0)));
      await()
          .atMost(PATIENCE)
          .pollInSameThread()
          .pollInterval(Duration.ofMillis(1))
          .until(
              () -> {
                for (var record : consumer.poll(Duration.ofMillis(50))) {
                  if (key.test(text(record.key()))) {
                    found.add(record);
                  }
                }
                return found.size() >= count;
              });
    } finally {
      consumer.close(CloseOptions.timeout(Duration.ZERO));
    }
    return found;
  }

  static String header(ConsumerRecord<?, ?> record, String name) {
    var header = record.headers().lastHeader(name);
    return header == null ? null : text(header.value());
  }

  static String text(byte[] bytes) {
    return bytes == null ? null : new String(bytes, UTF_8);
  }

  static byte[] bytes(String text) {
    return text == null ? null : text.getBytes(UTF_8);
  }
}
