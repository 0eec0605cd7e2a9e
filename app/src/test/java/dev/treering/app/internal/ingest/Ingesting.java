package dev.treering.app.internal.ingest;

import static org.awaitility.Awaitility.await;

import dev.treering.ingest.internal.envelope.Envelopes;
import dev.treering.ingest.internal.kafka.KafkaIngest;
import dev.treering.ingest.internal.kafka.KafkaSettings;
import dev.treering.query.internal.past.History;
import dev.treering.query.internal.past.Past;
import dev.treering.warehouse.internal.Core;
import dev.treering.warehouse.internal.Settings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;

/** A warehouse that reads a topic, in this process. */
final class Ingesting implements AutoCloseable {
  final List<String> notices = new CopyOnWriteArrayList<>();
  final Core core;
  final KafkaIngest ingest;

  Ingesting(Path folder, KafkaSettings settings) {
    core = Core.open(folder, Settings.DEFAULT);
    ingest = KafkaIngest.start(core, settings, Envelopes.DEFAULT, notices::add);
  }

  void awaitRecords(long count) {
    until(() -> ingest.status().records() >= count);
  }

  void awaitNotice(String words) {
    until(() -> notices.stream().anyMatch(notice -> notice.contains(words)));
  }

  void until(Callable<Boolean> condition) {
    await().atMost(Wire.PATIENCE).pollInterval(Duration.ofMillis(20)).until(condition);
  }

  /** A document's versions as text, in number order. */
  List<String> versions(String url) {
    try (Past past = core.past()) {
      History history = past.find(url);
      return history == null
          ? List.of()
          : history.log().stream()
              .map(v -> v.gone() ? "gone" : Wire.text(history.bytes(v)))
              .toList();
    }
  }

  @Override
  public void close() {
    ingest.close();
    core.close();
  }
}
