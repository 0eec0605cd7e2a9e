package dev.treering.ingest.internal.kafka;

import dev.treering.diff.TreeringException;
import dev.treering.ingest.internal.envelope.Envelopes;
import dev.treering.warehouse.internal.Core;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;

/** Reads the crawl topic into a warehouse and writes its outgoing topics, until it is closed. */
public final class KafkaIngest implements AutoCloseable {
  private final TopicReader reader;
  private final List<Publisher> publishers;
  private final Runnable stopListening;

  private KafkaIngest(
      Core core, KafkaSettings settings, Envelopes envelopes, Consumer<String> notices) {
    reader = new TopicReader(core, settings, envelopes, notices);
    JournalOutbox deltas = new DeltaOutbox(core, notices);
    JournalOutbox rejected = new RejectedOutbox(core, notices);
    publishers =
        List.of(
            new Publisher(new AlertOutbox(core.alerter().log()), settings, notices),
            new Publisher(deltas, settings, notices),
            new Publisher(rejected, settings, notices));
    stopListening =
        core.onCommit(
            outcome -> {
              deltas.committed(outcome);
              rejected.committed(outcome);
            });
  }

  /**
   * Starts, and returns at once. While the broker is away it keeps trying.
   *
   * @param notices told, on any thread, of trouble and of its end
   * @throws TreeringException if Kafka's client refuses the settings themselves
   */
  public static KafkaIngest start(
      Core core, KafkaSettings settings, Envelopes envelopes, Consumer<String> notices) {
    Clients.check(settings);
    KafkaIngest ingest = new KafkaIngest(core, settings, envelopes, notices);
    ingest.reader.start();
    ingest.publishers.forEach(Worker::start);
    return ingest;
  }

  /** How things stand now. It never waits. */
  public IngestStatus status() {
    IngestStatus status = reader.status();
    String problem = status.problem();
    for (Publisher publisher : publishers) {
      problem = problem != null ? problem : publisher.problem();
    }
    return new IngestStatus(status.reading(), status.lag(), status.records(), problem);
  }

  /** Waits until the topic has first been reached, and tells whether it has. */
  public boolean awaitReading(Duration wait) throws InterruptedException {
    return reader.awaitFirstRead(wait);
  }

  /** Stores the records already taken. What is not yet published is sent after the next start. */
  @Override
  public void close() {
    reader.requestStop();
    publishers.forEach(Worker::requestStop);
    reader.close();
    publishers.forEach(Worker::close);
    stopListening.run();
  }
}
