package dev.treering.bench.internal.ingest;

import dev.treering.alerter.Subscription;
import dev.treering.app.internal.api.Json;
import dev.treering.bench.internal.Table;
import dev.treering.ingest.internal.kafka.Feeder;
import dev.treering.ingest.internal.kafka.KafkaIngest;
import dev.treering.ingest.internal.kafka.KafkaSettings;
import dev.treering.store.internal.journal.Bookmarks;
import dev.treering.store.internal.journal.Feed;
import dev.treering.warehouse.internal.Core;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;

/**
 * The time from a crawler's send to a subscriber's read of the alert, at a steady rate. Each time
 * counts from when its record was due, so a sender that falls behind hides no delay.
 */
record AlertLatency(Core core, KafkaSettings topic, Crawler crawler) {
  private static final int PER_SECOND = 500;
  private static final long GAP_NANOS = Duration.ofSeconds(1).toNanos() / PER_SECOND;

  /** Crawls each document once more. The first fifth warms the alerter up, and is not counted. */
  Table measure(int documents) throws InterruptedException {
    core.alerter().subscriptions().put(Subscription.named("everything"));
    Map<String, Long> arrived = new HashMap<>();
    long start;
    try (KafkaIngest ingest = TopicRate.start(core, topic);
        Feeder feeder = new Feeder(topic);
        Tail alerts = new Tail(topic.hosts(), KafkaSettings.ALERTS)) {
      while (!ingest.status().reading()
          || Bookmarks.get(core.store(), KafkaSettings.DELTAS) < Feed.last(core.store())) {
        Thread.sleep(50);
      }
      start = System.nanoTime();
      CompletableFuture<Void> sending =
          CompletableFuture.runAsync(() -> send(feeder, documents, start));
      alerts.read(
          documents,
          alert -> {
            String json = new String(alert.value(), StandardCharsets.UTF_8);
            arrived.put(Json.parse(json).path("url").asText(), System.nanoTime());
          });
      sending.join();
    }
    double[] millis =
        IntStream.range(documents / 5, documents)
            .mapToLong(
                i -> Objects.requireNonNull(arrived.get(Crawler.url(i))) - start - i * GAP_NANOS)
            .mapToDouble(nanos -> nanos / 1e6)
            .sorted()
            .toArray();
    Table table = new Table("record to alert", "median ms", "p99 ms");
    table.row(
        PER_SECOND + " records a second, each alerting",
        millis[millis.length / 2],
        millis[millis.length * 99 / 100]);
    return table;
  }

  private void send(Feeder feeder, int documents, long start) {
    for (int i = 0; i < documents; i++) {
      for (long due = start + i * GAP_NANOS; System.nanoTime() < due; ) {
        LockSupport.parkNanos(due - System.nanoTime());
      }
      crawler.send(feeder, i, Crawler.CRAWLS);
    }
    feeder.flush();
  }
}
