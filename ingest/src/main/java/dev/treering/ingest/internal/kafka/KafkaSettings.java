package dev.treering.ingest.internal.kafka;

import dev.treering.diff.TreeringException;
import dev.treering.ingest.internal.envelope.Envelopes;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;

/**
 * Where Kafka is and how to talk to it. It loads none of Kafka's classes.
 *
 * @param topic the crawl topic
 * @param overrides the user's client settings, such as TLS and SASL
 */
public record KafkaSettings(
    String hosts, String topic, Map<String, String> overrides, int maxRecordBytes) {
  public static final String CRAWL = "treering.crawl";
  public static final String ALERTS = "treering.alerts";
  public static final String DELTAS = "treering.deltas";
  public static final String REJECTED = "treering.rejected";

  /** Room around a value for its key, its headers and the batch's framing. */
  private static final int FRAMING = 1 << 20;

  /** Checks the topic's name. */
  public KafkaSettings {
    if (!topic.matches("[\\w.-]{1,249}")) {
      throw new TreeringException(
          "'" + topic + "' cannot name a topic: use letters, digits, dots, dashes and underscores");
    }
    if (topic.equals(ALERTS) || topic.equals(DELTAS) || topic.equals(REJECTED)) {
      throw new TreeringException(topic + " is a topic that Treering writes, so it cannot read it");
    }
    overrides = Map.copyOf(overrides);
  }

  /** The default topic and limit on these brokers. */
  public static KafkaSettings of(String hosts) {
    return new KafkaSettings(hosts, CRAWL, Map.of(), Envelopes.DEFAULT_MAX_BYTES);
  }

  /** The size of a batch that holds one value of this size. */
  public static int batchBytes(int valueBytes) {
    return (int) Math.min(Integer.MAX_VALUE, (long) valueBytes + FRAMING);
  }

  /** Reads client settings from a properties file, as Kafka's own tools take. */
  public static Map<String, String> readOverrides(Path file) {
    Properties properties = new Properties();
    try {
      String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
      properties.load(new StringReader(text.replace("\ufeff", "")));
    } catch (IOException | IllegalArgumentException e) {
      String cause = Files.exists(file) ? e.getMessage() : "no such file";
      throw new TreeringException("cannot read the Kafka settings in " + file + ": " + cause, e);
    }
    Map<String, String> overrides = new HashMap<>();
    for (String name : properties.stringPropertyNames()) {
      overrides.put(name, properties.getProperty(name).strip());
    }
    return overrides;
  }

  /** Leaves out the overrides, which hold passwords. */
  @Override
  public String toString() {
    return topic + " at " + hosts;
  }
}
