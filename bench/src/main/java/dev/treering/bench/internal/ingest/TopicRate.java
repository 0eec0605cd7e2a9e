package dev.treering.bench.internal.ingest;

import dev.treering.app.internal.broker.EmbeddedBroker;
import dev.treering.bench.internal.Benchmark;
import dev.treering.bench.internal.Run;
import dev.treering.bench.internal.Table;
import dev.treering.bench.internal.Timing;
import dev.treering.bench.internal.warehouse.BaselineWarehouse;
import dev.treering.ingest.internal.envelope.Envelopes;
import dev.treering.ingest.internal.kafka.KafkaIngest;
import dev.treering.ingest.internal.kafka.KafkaSettings;
import dev.treering.warehouse.internal.Core;
import dev.treering.warehouse.internal.Settings;
import dev.treering.warehouse.internal.write.Outcome;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/**
 * A full topic drained into Treering, and then into the baseline warehouse. The broker shares the
 * process and its cores with both. Treering also publishes its deltas meanwhile, as it always does.
 */
public final class TopicRate implements Benchmark {
  @Override
  public String name() {
    return "topic";
  }

  @Override
  public String description() {
    return "10,000 documents of 20 KB, crawled 10 times, from topic to durable store and to alert";
  }

  @Override
  public void measure(Run run) throws Exception {
    int documents = run.isSmoke() ? 300 : 10_000;
    Crawler crawler = new Crawler();
    try (EmbeddedBroker broker = EmbeddedBroker.start(run.scratch(), 0)) {
      KafkaSettings warm = topic(broker, "warm-up");
      long few = crawler.fill(warm, documents / 5);
      baseline(run.scratch(), warm, few);
      try (Core core = Core.open(run.scratch(), Settings.DEFAULT)) {
        ours(core, warm, few);
      }
      KafkaSettings topic = topic(broker, KafkaSettings.CRAWL);
      long records = crawler.fill(topic, documents);
      double baseline = records * 1e9 / baseline(run.scratch(), topic, records);
      try (Core core = Core.open(run.scratch(), Settings.DEFAULT)) {
        double ours = records * 1e9 / ours(core, topic, records);
        Table table = new Table("warehouse", "versions a second");
        table.row("baseline: parse, and write whole", baseline);
        table.row("Treering", ours);
        run.say(table);
        run.atLeast("throughput / the baseline's", ours / baseline, 1);
        run.say(new AlertLatency(core, topic, crawler).measure(documents));
      }
    }
  }

  static KafkaIngest start(Core core, KafkaSettings topic) {
    return KafkaIngest.start(core, topic, Envelopes.DEFAULT, System.err::println);
  }

  private static KafkaSettings topic(EmbeddedBroker broker, String name) {
    return new KafkaSettings(broker.address(), name, Map.of(), Envelopes.DEFAULT_MAX_BYTES);
  }

  private static double ours(Core core, KafkaSettings topic, long records) throws Exception {
    long start = System.nanoTime();
    try (KafkaIngest ingest = start(core, topic)) {
      while (ingest.status().records() < records) {
        Thread.sleep(5);
      }
      long nanos = System.nanoTime() - start;
      if (core.counters().count(Outcome.Status.STORED) != records) {
        throw new IllegalStateException("not every record became a version");
      }
      return (double) nanos;
    }
  }

  private static double baseline(Path folder, KafkaSettings topic, long records) throws Exception {
    try (BaselineWarehouse baseline = new BaselineWarehouse(folder)) {
      return Timing.once(
          () -> {
            List<CompletableFuture<?>> durable = new ArrayList<>();
            try (Tail tail = new Tail(topic.hosts(), topic.topic())) {
              tail.read(
                  records,
                  record ->
                      durable.add(
                          baseline.submit(
                              record.key(),
                              Instant.ofEpochMilli(record.offset()),
                              record.value())));
              durable.forEach(CompletableFuture::join);
            }
            return durable;
          });
    }
  }
}
