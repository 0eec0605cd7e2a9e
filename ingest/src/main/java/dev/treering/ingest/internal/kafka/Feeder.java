package dev.treering.ingest.internal.kafka;

import dev.treering.diff.TreeringException;
import dev.treering.ingest.internal.capture.Capture;
import dev.treering.ingest.internal.envelope.CrawlRecord;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.RecordBatchTooLargeException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.jspecify.annotations.Nullable;

/** Sends captures to the crawl topic, keyed by URL so that each document's stay in order. */
public final class Feeder implements AutoCloseable {
  private final KafkaSettings settings;
  private final Consumer<Capture> tooLarge;
  private final Producer<byte[], byte[]> producer;
  private final AtomicLong acknowledged = new AtomicLong();
  private final AtomicReference<@Nullable Exception> failure = new AtomicReference<>();

  /** Connects, for captures that all fit in a record. */
  public Feeder(KafkaSettings settings) {
    this(settings, null);
  }

  /**
   * Connects, and creates the topic if it is missing.
   *
   * @param tooLarge told, on any thread, of each capture that the topic has no room for; if null,
   *     that is a failure
   */
  public Feeder(KafkaSettings settings, @Nullable Consumer<Capture> tooLarge) {
    this.settings = settings;
    this.tooLarge =
        tooLarge != null
            ? tooLarge
            : capture -> fail(new TreeringException(capture.url() + " is too large for the topic"));
    try (Topics topics = new Topics(settings)) {
      topics.ensure(settings.topic());
    } catch (ExecutionException e) {
      throw new TreeringException(Trouble.describe(e, settings), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new TreeringException("interrupted while connecting to Kafka", e);
    }
    this.producer = Clients.producer(settings);
  }

  /** Sends a version, or with no bytes says that the document is gone. */
  public void send(String url, Instant time, byte @Nullable [] bytes) {
    send(bytes == null ? new Capture.Gone(url, time) : new Capture.Page(url, time, bytes, null));
  }

  /** Sends a capture, blocking while the broker is behind. */
  public void send(Capture capture) {
    throwIfFailed();
    CrawlRecord crawl = CrawlRecord.of(capture);
    byte[] value = crawl.value();
    if (value != null && value.length > settings.maxRecordBytes()) {
      tooLarge.accept(capture);
      return;
    }
    // Retention goes by the record's timestamp, so that stays the present.
    ProducerRecord<byte[], byte[]> record =
        new ProducerRecord<>(settings.topic(), crawl.key(), value);
    crawl
        .headers()
        .forEach((name, text) -> record.headers().add(name, text.getBytes(StandardCharsets.UTF_8)));
    // The callback must not hold the bytes: the buffer bounds only their compressed form.
    Capture which = new Capture.Unchanged(capture.url(), capture.time());
    try {
      var unused = producer.send(record, (metadata, error) -> answered(which, error));
    } catch (KafkaException e) {
      fail(e);
    }
  }

  /** Waits until the broker has all that was sent, and returns how many records that is. */
  public long flush() {
    throwIfFailed();
    producer.flush();
    throwIfFailed();
    return acknowledged.get();
  }

  /** Disconnects; what was not flushed may be dropped. */
  @Override
  public void close() {
    producer.close(Duration.ZERO);
  }

  static boolean isTooLarge(@Nullable Throwable error) {
    return error instanceof RecordTooLargeException
        || error instanceof RecordBatchTooLargeException;
  }

  private void answered(Capture capture, @Nullable Exception error) {
    if (error == null) {
      acknowledged.incrementAndGet();
    } else if (isTooLarge(error)) {
      tooLarge.accept(capture);
    } else {
      fail(error);
    }
  }

  private void fail(Exception error) {
    failure.compareAndSet(null, error);
  }

  private void throwIfFailed() {
    Exception error = failure.get();
    if (error != null) {
      throw new TreeringException(
          Trouble.describe(error, settings)
              + "; it has "
              + acknowledged.get()
              + " records, and feeding them again does no harm",
          error);
    }
  }
}
