package dev.treering.app.internal.ingest;

import dev.treering.app.internal.cli.Sizes;
import dev.treering.ingest.internal.envelope.Envelopes;
import dev.treering.ingest.internal.kafka.KafkaSettings;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that talks to Kafka. */
public final class KafkaOptions {
  @Option(
      names = "--kafka",
      paramLabel = "HOSTS",
      description = "The brokers to use, as host:port with commas between.")
  private @Nullable String hosts;

  @Option(
      names = "--kafka-config",
      paramLabel = "FILE",
      description = "Kafka client properties, such as those for TLS and SASL.")
  private @Nullable Path config;

  @Option(
      names = "--topic",
      paramLabel = "NAME",
      description = "The crawl topic (default: " + KafkaSettings.CRAWL + ").")
  private @Nullable String topic;

  @Option(
      names = "--max-record",
      paramLabel = "SIZE",
      description = "The largest Kafka record, after unzipping too (default: 64MB).")
  private @Nullable String maxRecord;

  /** The brokers that --kafka or the properties name; null if neither does. */
  public @Nullable String hosts() {
    String named = hosts != null ? hosts : overrides().get("bootstrap.servers");
    return named == null ? null : named.replaceAll("(^|,)\\s*([\\w.-]+)\\s*(?=,|$)", "$1$2:9092");
  }

  public int maxRecordBytes() {
    return maxRecord == null ? Envelopes.DEFAULT_MAX_BYTES : Sizes.parse(maxRecord);
  }

  /** The settings for these brokers. */
  public KafkaSettings settings(String brokers) {
    return settings(brokers, KafkaSettings.CRAWL);
  }

  KafkaSettings settings(String brokers, String usualTopic) {
    return new KafkaSettings(
        brokers, Objects.requireNonNullElse(topic, usualTopic), overrides(), maxRecordBytes());
  }

  private Map<String, String> overrides() {
    return config == null ? Map.of() : KafkaSettings.readOverrides(config);
  }
}
