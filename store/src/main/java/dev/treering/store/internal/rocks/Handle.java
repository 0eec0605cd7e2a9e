package dev.treering.store.internal.rocks;

import dev.treering.diff.TreeringException;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.StampedLock;
import org.jspecify.annotations.Nullable;
import org.rocksdb.RocksDB;
import org.rocksdb.RocksDBException;

/**
 * The only way to an open RocksDB. A native call on a closed database or iterator kills the JVM, so
 * closing waits for the calls under way, frees what is still open, and makes later calls throw.
 */
final class Handle {
  /** A use of the database. */
  @FunctionalInterface
  interface Call<T extends @Nullable Object> {
    T on(RocksDB db) throws RocksDBException;
  }

  /** A use of the database with no result. */
  @FunctionalInterface
  interface Action {
    void on(RocksDB db) throws RocksDBException;
  }

  private final Path folder;
  private final RocksDB db;
  private final StampedLock lock = new StampedLock();
  private final Set<Runnable> unreleased = ConcurrentHashMap.newKeySet();
  private boolean closed;

  Handle(Path folder, RocksDB db) {
    this.folder = folder;
    this.db = db;
  }

  <T extends @Nullable Object> T call(Call<T> call) {
    long stamp = lock.readLock();
    try {
      if (closed) {
        throw new TreeringException("the warehouse in " + folder + " is closed");
      }
      return call.on(db);
    } catch (RocksDBException e) {
      throw Failures.explain(folder, e);
    } finally {
      lock.unlockRead(stamp);
    }
  }

  void run(Action action) {
    call(
        open -> {
          action.on(open);
          return true;
        });
  }

  /** Notes, from within a call, how to free a native object that outlives the call. */
  void track(Runnable free) {
    unreleased.add(free);
  }

  /** Frees a tracked object, unless that has been done. */
  void release(Runnable free) {
    long stamp = lock.readLock();
    try {
      if (unreleased.remove(free)) {
        free.run();
      }
    } finally {
      lock.unlockRead(stamp);
    }
  }

  /** Runs a last action and closes the database. Later calls do nothing. */
  void close(Action last) {
    long stamp = lock.writeLock();
    try {
      if (!closed) {
        closed = true;
        unreleased.forEach(Runnable::run);
        unreleased.clear();
        try (RocksDB closing = db) {
          last.on(closing);
        }
      }
    } catch (RocksDBException e) {
      throw Failures.explain(folder, e);
    } finally {
      lock.unlockWrite(stamp);
    }
  }
}
