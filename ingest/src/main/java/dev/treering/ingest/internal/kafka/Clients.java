package dev.treering.ingest.internal.kafka;

import dev.treering.diff.TreeringException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/** Makes Kafka's clients: our defaults, then the user's settings, then what our promises need. */
public final class Clients {
  /** How long a broker may stay silent before it counts as away. */
  static final int PATIENCE_MILLIS = 10_000;

  private Clients() {}

  /** Refuses settings that no retry could mend, such as a host with no port or a missing key. */
  static void check(KafkaSettings settings) {
    admin(settings).close(Duration.ZERO);
  }

  public static Admin admin(KafkaSettings settings) {
    Map<String, Object> defaults = new HashMap<>();
    defaults.put("request.timeout.ms", PATIENCE_MILLIS);
    defaults.put("default.api.timeout.ms", PATIENCE_MILLIS);
    Map<String, Object> config = config(settings, defaults);
    if (settings.overrides().containsKey("request.timeout.ms")
        && !settings.overrides().containsKey("default.api.timeout.ms")) {
      config.remove("default.api.timeout.ms");
    }
    return create(settings, () -> Admin.create(config));
  }

  public static Consumer<byte[], byte[]> consumer(KafkaSettings settings) {
    Map<String, Object> defaults = new HashMap<>();
    defaults.put("isolation.level", "read_committed");
    defaults.put("max.partition.fetch.bytes", 2 << 20);
    defaults.put("fetch.max.bytes", 8 << 20);
    defaults.put("receive.buffer.bytes", -1);
    Map<String, Object> config = config(settings, defaults);
    // The warehouse holds the offsets, so there is no group and nothing may move them quietly.
    config.remove("group.id");
    config.remove("group.protocol");
    config.put("enable.auto.commit", false);
    config.put("auto.offset.reset", "none");
    config.put("allow.auto.create.topics", false);
    return create(
        settings,
        () ->
            new KafkaConsumer<>(config, new ByteArrayDeserializer(), new ByteArrayDeserializer()));
  }

  public static Producer<byte[], byte[]> producer(KafkaSettings settings) {
    int batch = KafkaSettings.batchBytes(settings.maxRecordBytes());
    Map<String, Object> defaults = new HashMap<>();
    defaults.put("max.request.size", batch);
    defaults.put("buffer.memory", (long) batch);
    defaults.put("batch.size", 256 << 10);
    defaults.put("linger.ms", 2);
    defaults.put("compression.type", "lz4");
    defaults.put("send.buffer.bytes", -1);
    Map<String, Object> config = config(settings, defaults);
    // A document's versions must stay in order through retries.
    config.remove("transactional.id");
    config.put("acks", "all");
    config.put("enable.idempotence", true);
    return create(
        settings,
        () -> new KafkaProducer<>(config, new ByteArraySerializer(), new ByteArraySerializer()));
  }

  private static Map<String, Object> config(KafkaSettings settings, Map<String, Object> defaults) {
    Map<String, Object> config = new HashMap<>(defaults);
    config.put("enable.metrics.push", false);
    config.put("metric.reporters", "");
    config.putAll(settings.overrides());
    config.put("bootstrap.servers", settings.hosts());
    return config;
  }

  private static <T> T create(KafkaSettings settings, Supplier<T> client) {
    try {
      return client.get();
    } catch (KafkaException e) {
      throw new TreeringException(
          "cannot use Kafka at " + settings.hosts() + ": " + Trouble.rootMessage(e), e);
    }
  }
}
