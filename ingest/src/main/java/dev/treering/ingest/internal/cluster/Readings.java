package dev.treering.ingest.internal.cluster;

import dev.treering.store.internal.kv.Batch;
import dev.treering.store.internal.kv.Cursor;
import dev.treering.store.internal.kv.KeyValueStore;
import dev.treering.store.internal.kv.KeyValueView;
import dev.treering.store.internal.kv.Snapshot;
import dev.treering.store.internal.kv.Space;
import dev.treering.store.internal.kv.UnavailableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/** Answers reads of one partition from what it has committed, and holds the readers' snapshots. */
final class Readings {
  private static final int PAGE_BYTES = 1 << 20;
  private static final long COMMIT_NANOS = TimeUnit.SECONDS.toNanos(10);

  /** A reader that dies releases nothing, and a snapshot keeps deleted data on the disk. */
  private static final long LEASE_NANOS = TimeUnit.MINUTES.toNanos(30);

  private record Lease(Snapshot snapshot, AtomicLong used) {}

  private final KeyValueStore store;
  private final Stamps stamps;
  private final Map<Long, Lease> leases = new ConcurrentHashMap<>();

  Readings(KeyValueStore store, Stamps stamps) {
    this.store = store;
    this.stamps = stamps;
  }

  Read.Page answer(Read read) {
    if (read.limit() == Read.RELEASE) {
      release(read.snapshot());
      return new Read.Page(Read.LATEST, false, List.of());
    }
    long id = read.snapshot();
    if (id == Read.LATEST || id == Read.OPEN) {
      awaitCommitted(read.stamp());
    }
    if (id == Read.LATEST) {
      return page(id, store, read);
    }
    if (id == Read.OPEN) {
      id = ThreadLocalRandom.current().nextLong(Read.OPEN + 1, Long.MAX_VALUE);
      leases.put(id, new Lease(store.snapshot(), new AtomicLong(System.nanoTime())));
    }
    Lease lease = leases.get(id);
    if (lease == null) {
      throw new UnavailableException("it moved while it was being read");
    }
    lease.used().set(System.nanoTime());
    return page(id, lease.snapshot(), read);
  }

  void releaseAbandoned() {
    leases.forEach(
        (id, lease) -> {
          if (System.nanoTime() - lease.used().get() > LEASE_NANOS) {
            release(id);
          }
        });
  }

  private void release(long id) {
    Lease lease = leases.remove(id);
    if (lease != null) {
      lease.snapshot().close();
    }
  }

  private void awaitCommitted(long stamp) {
    try {
      if (stamps.awaitCommitted(stamp, System.nanoTime() + COMMIT_NANOS)) {
        return;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    throw new UnavailableException("its latest writes are not committed yet");
  }

  private static Read.Page page(long id, KeyValueView view, Read read) {
    List<Batch.Write> entries = new ArrayList<>();
    long bytes = 0;
    Space space = read.space();
    try (Cursor cursor =
        read.backward() ? view.scanBackward(space, read.range()) : view.scan(space, read.range())) {
      while (entries.size() < read.limit() && bytes < PAGE_BYTES) {
        if (!cursor.next()) {
          return new Read.Page(id, false, entries);
        }
        byte[] value = cursor.value();
        entries.add(new Batch.Write(space, cursor.key(), value));
        bytes += value.length;
      }
    }
    return new Read.Page(id, true, entries);
  }
}
