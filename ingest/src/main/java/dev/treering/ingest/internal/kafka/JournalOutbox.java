package dev.treering.ingest.internal.kafka;

import dev.treering.store.internal.journal.Bookmarks;
import dev.treering.warehouse.internal.Core;
import dev.treering.warehouse.internal.write.Outcome;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** An outbox that is a part of the warehouse's journal, bookmarked under its topic's name. */
abstract class JournalOutbox implements Outbox {
  /** Each round costs a sync and a request, so a steady stream goes in rounds this far apart. */
  private static final long GATHER_MILLIS = 50;

  final Core core;

  private final String topic;
  private final Semaphore news = new Semaphore(0);
  private boolean gathering;

  JournalOutbox(Core core, String topic) {
    this.core = core;
    this.topic = topic;
  }

  abstract List<Entry> read(long position, int limit);

  /** Whether a commit with this outcome adds an entry. */
  abstract boolean isAddedBy(Outcome outcome);

  /** Hears of a commit. */
  final void committed(Outcome outcome) {
    if (isAddedBy(outcome) && news.availablePermits() == 0) {
      news.release();
    }
  }

  @Override
  public final String topic() {
    return topic;
  }

  @Override
  public final long bookmark() {
    return Bookmarks.get(core.store(), topic);
  }

  @Override
  public final void saveBookmark(long position) {
    Bookmarks.set(core.store(), topic, position);
  }

  @Override
  public final List<Entry> after(long position, int limit, Duration wait)
      throws InterruptedException {
    if (gathering) {
      Thread.sleep(GATHER_MILLIS);
    }
    List<Entry> entries = read(position, limit);
    if (entries.isEmpty() && news.tryAcquire(wait.toMillis(), TimeUnit.MILLISECONDS)) {
      entries = read(position, limit);
    }
    gathering = !entries.isEmpty() && entries.size() < limit;
    if (!entries.isEmpty()) {
      // A commit can be read before it is durable, and a power cut must not take back what we sent.
      core.store().sync();
    }
    return entries;
  }
}
