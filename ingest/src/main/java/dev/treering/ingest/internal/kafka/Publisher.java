package dev.treering.ingest.internal.kafka;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.jspecify.annotations.Nullable;

/**
 * Copies an outbox to its topic, in order and at least once: the bookmark moves only after the
 * broker has answered for everything before it.
 */
final class Publisher extends Worker {
  private static final int BATCH = 512;
  private static final Duration IDLE = Duration.ofMillis(200);

  /** A record over this size is awaited at once, so that its stand-in would keep its place. */
  private static final int LARGE = 128 << 10;

  private final Outbox outbox;
  private volatile @Nullable Topics topics;
  private volatile @Nullable Producer<byte[], byte[]> producer;

  private record Sent(Outgoing record, Future<RecordMetadata> answer) {}

  Publisher(Outbox outbox, KafkaSettings settings, Consumer<String> notices) {
    super("writing " + outbox.topic(), settings, notices);
    this.outbox = outbox;
  }

  @Override
  void work() throws ExecutionException, InterruptedException {
    try (Topics admin = new Topics(settings)) {
      topics = admin;
      admin.ensure(outbox.topic());
      reached();
    }
    Producer<byte[], byte[]> client = Clients.producer(settings);
    producer = client;
    try {
      long position = outbox.bookmark();
      while (!isStopped()) {
        List<Outbox.Entry> entries = outbox.after(position, BATCH, IDLE);
        if (!entries.isEmpty()) {
          position = publish(client, entries);
          outbox.saveBookmark(position);
        }
        working();
      }
    } finally {
      client.close(Duration.ZERO);
    }
  }

  @Override
  void abort() {
    Topics admin = topics;
    if (admin != null) {
      admin.close();
    }
    Producer<byte[], byte[]> client = producer;
    if (client != null) {
      client.close(Duration.ZERO);
    }
  }

  /** Sends entries until they run out or it is stopped, and returns the position reached. */
  private long publish(Producer<byte[], byte[]> client, List<Outbox.Entry> entries)
      throws ExecutionException, InterruptedException {
    List<Sent> unanswered = new ArrayList<>();
    long position = 0;
    for (Outbox.Entry entry : entries) {
      Outgoing record = entry.record().get();
      if (record != null) {
        unanswered.add(new Sent(record, client.send(record.whole(outbox.topic()))));
        if (record.size() > LARGE) {
          await(client, unanswered);
        }
      }
      position = entry.position();
      if (isStopped()) {
        break;
      }
    }
    await(client, unanswered);
    return position;
  }

  private void await(Producer<byte[], byte[]> client, List<Sent> unanswered)
      throws ExecutionException, InterruptedException {
    client.flush();
    for (Sent sent : unanswered) {
      if (!fits(sent.answer()) && !fits(client.send(sent.record().shortened(outbox.topic())))) {
        notices.accept(outbox.topic() + " has no room even for a short record; one was left out");
      }
    }
    unanswered.clear();
  }

  private static boolean fits(Future<RecordMetadata> answer)
      throws ExecutionException, InterruptedException {
    try {
      answer.get();
      return true;
    } catch (ExecutionException e) {
      if (Feeder.isTooLarge(e.getCause())) {
        return false;
      }
      throw e;
    }
  }
}
