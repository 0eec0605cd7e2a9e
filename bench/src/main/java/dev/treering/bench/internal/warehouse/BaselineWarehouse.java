package dev.treering.bench.internal.warehouse;

import dev.treering.bench.internal.BareParse;
import dev.treering.store.internal.kv.Batch;
import dev.treering.store.internal.kv.Key;
import dev.treering.store.internal.kv.Space;
import dev.treering.store.internal.rocks.RocksStore;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import javax.xml.stream.XMLStreamException;

/**
 * The warehouse to beat: it parses each version and writes it whole. It has the same RocksDB
 * settings, a thread per core with order kept per URL, back-pressure, and group commit.
 */
public final class BaselineWarehouse implements AutoCloseable {
  private static final int MOST_WAITING_BYTES = 64 << 20;
  private static final Duration GATHER = Duration.ofMillis(3);

  private final RocksStore store;
  private final List<ExecutorService> lanes = new ArrayList<>();
  private final Semaphore room = new Semaphore(MOST_WAITING_BYTES);
  private final Queue<CompletableFuture<Void>> unsynced = new ConcurrentLinkedQueue<>();
  private final Thread syncer = new Thread(this::syncUntilClosed, "baseline-sync");
  private volatile boolean closed;

  /** Opens an empty baseline in a folder. */
  public BaselineWarehouse(Path folder) {
    store = RocksStore.open(folder);
    for (int i = 0; i < Runtime.getRuntime().availableProcessors(); i++) {
      lanes.add(Executors.newSingleThreadExecutor());
    }
    syncer.start();
  }

  /** Queues a version. The future completes once it is durable. */
  public CompletableFuture<Void> submit(String url, Instant time, byte[] bytes) {
    int weight = Math.min(bytes.length, MOST_WAITING_BYTES);
    CompletableFuture<Void> durable = new CompletableFuture<>();
    room.acquireUninterruptibly(weight);
    lanes
        .get(Math.floorMod(url.hashCode(), lanes.size()))
        .execute(
            () -> {
              try {
                BareParse.pass(bytes);
                byte[] key = Key.EMPTY.text(url).number(time.toEpochMilli()).bytes();
                store.write(new Batch().put(Space.DOCUMENTS, key, bytes));
                unsynced.add(durable);
              } catch (XMLStreamException | RuntimeException e) {
                durable.completeExceptionally(e);
              } finally {
                room.release(weight);
              }
            });
    return durable;
  }

  private void syncUntilClosed() {
    while (!closed || !unsynced.isEmpty()) {
      LockSupport.parkNanos(GATHER.toNanos());
      List<CompletableFuture<Void>> group = new ArrayList<>();
      while (!unsynced.isEmpty()) {
        group.add(unsynced.remove());
      }
      store.sync();
      group.forEach(durable -> durable.complete(null));
    }
  }

  @Override
  public void close() {
    room.acquireUninterruptibly(MOST_WAITING_BYTES);
    lanes.forEach(ExecutorService::shutdown);
    closed = true;
    try (store) {
      syncer.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
