package dev.treering.store.internal.rocks;

import dev.treering.diff.TreeringException;
import dev.treering.store.internal.kv.Batch;
import dev.treering.store.internal.kv.Cursor;
import dev.treering.store.internal.kv.DamagedStoreException;
import dev.treering.store.internal.kv.KeyRange;
import dev.treering.store.internal.kv.KeyValueStore;
import dev.treering.store.internal.kv.Snapshot;
import dev.treering.store.internal.kv.Space;
import dev.treering.store.internal.rocks.FolderException.Problem;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.rocksdb.Checkpoint;
import org.rocksdb.CompactRangeOptions;
import org.rocksdb.CompactRangeOptions.BottommostLevelCompaction;
import org.rocksdb.FlushOptions;
import org.rocksdb.RocksDB;
import org.rocksdb.RocksDBException;
import org.rocksdb.WriteBatch;
import org.rocksdb.WriteOptions;

/** The key-value store in a data folder. One process writes to it, and any number may read. */
public final class RocksStore implements KeyValueStore {
  private static final int READ_ONLY_ATTEMPTS = 5;

  private final Path folder;
  private final boolean readOnly;
  private final Tuning tuning;
  private final Handle handle;
  private final RocksView latest;
  private final WriteOptions unsynced = new WriteOptions();
  private final AtomicLong batchesWritten = new AtomicLong();
  private final Object syncing = new Object();
  private long batchesSynced;

  private RocksStore(Path folder, Mode mode) {
    this.folder = folder;
    this.readOnly = mode.isReadOnly();
    this.tuning = new Tuning(mode);
    tuning.options().setDisableAutoCompactions(Quarantine.holds(folder));
    String path = DataFolder.store(folder).toString();
    try {
      RocksDB db =
          readOnly
              ? RocksDB.openReadOnly(tuning.options(), path)
              : RocksDB.open(tuning.options(), path);
      this.handle = new Handle(folder, db);
      this.latest = new RocksView(handle, db, null);
    } catch (RocksDBException e) {
      unsynced.close();
      tuning.close();
      throw Failures.explain(folder, e);
    }
  }

  /** Opens the store in a data folder for writing, and makes it if there is none. */
  public static RocksStore open(Path folder) {
    boolean create = !DataFolder.checkFormat(folder);
    if (create) {
      DataFolder.create(folder);
    }
    NativeLibrary.load();
    RocksStore store;
    try {
      store = new RocksStore(folder, create ? Mode.CREATE : Mode.WRITE);
    } catch (DamagedStoreException e) {
      throw withAdvice(folder, e);
    }
    try {
      if (create) {
        DataFolder.stamp(folder);
      }
      return store;
    } catch (TreeringException e) {
      store.close();
      throw e;
    }
  }

  /** Opens the store as it is now, taking no lock and changing no file. */
  public static RocksStore openReadOnly(Path folder) {
    if (!DataFolder.checkFormat(folder) && !DataFolder.exists(folder)) {
      throw new FolderException(Problem.MISSING, "there is no warehouse in " + folder);
    }
    NativeLibrary.load();
    for (int attempt = 1; ; attempt++) {
      try {
        return new RocksStore(folder, Mode.READ);
      } catch (DamagedStoreException e) {
        // A writer can delete a file between our reading its name and opening it.
        if (attempt == READ_ONLY_ATTEMPTS) {
          throw withAdvice(folder, e);
        }
      }
    }
  }

  /** Gives up what follows damage in the write-ahead log, so that the store opens again. */
  public static void salvage(Path folder) {
    DataFolder.checkFormat(folder);
    NativeLibrary.load();
    new RocksStore(folder, Mode.SALVAGE).close();
  }

  private static DamagedStoreException withAdvice(Path folder, DamagedStoreException damage) {
    try {
      new RocksStore(folder, Mode.PROBE).close();
    } catch (TreeringException beyondTheLog) {
      return damage;
    }
    return new DamagedStoreException(
        "the log of the latest writes cannot be read to its end;"
            + " 'treering verify --salvage' keeps all that comes before the damage",
        damage);
  }

  @Override
  public byte @Nullable [] get(Space space, byte[] key) {
    return latest.get(space, key);
  }

  @Override
  public Cursor scan(Space space, KeyRange range) {
    return latest.scan(space, range);
  }

  @Override
  public Cursor scanBackward(Space space, KeyRange range) {
    return latest.scanBackward(space, range);
  }

  @Override
  public Snapshot snapshot() {
    return handle.call(db -> new RocksView(handle, db, db.getSnapshot()));
  }

  @Override
  public void write(Batch batch) {
    if (readOnly) {
      throw new TreeringException("the warehouse in " + folder + " is open for reading only");
    }
    try {
      apply(batch);
    } catch (DamagedStoreException e) {
      throw Quarantine.impose(folder, e);
    }
  }

  private void apply(Batch batch) {
    handle.run(
        db -> {
          try (WriteBatch writes = new WriteBatch()) {
            for (Batch.Write write : batch.writes()) {
              byte[] key = RocksView.stored(write.space(), write.key());
              byte[] value = write.value();
              if (value == null) {
                writes.delete(key);
              } else {
                writes.put(key, value);
              }
            }
            db.write(unsynced, writes);
            batchesWritten.incrementAndGet();
          }
        });
  }

  @Override
  public void sync() {
    long wanted = batchesWritten.get();
    synchronized (syncing) {
      if (batchesSynced < wanted) {
        long written = batchesWritten.get();
        handle.run(RocksDB::syncWal);
        batchesSynced = written;
      }
    }
  }

  /** Rewrites every file, dropping what was deleted and compressing the rest with zstd. */
  public void compact() {
    // Damage that the rewriting itself met would stop every write.
    verifyFiles();
    handle.run(
        db -> {
          try (CompactRangeOptions options = new CompactRangeOptions()) {
            options.setBottommostLevelCompaction(BottommostLevelCompaction.kForceOptimized);
            db.compactRange(db.getDefaultColumnFamily(), null, null, options);
          }
        });
    Quarantine.lift(folder);
  }

  Path folder() {
    return folder;
  }

  /** Makes a folder with hard links to the store's files as they are now. */
  void linkFilesInto(Path target) {
    handle.run(
        db -> {
          try (Checkpoint checkpoint = Checkpoint.create(db)) {
            checkpoint.createCheckpoint(target.toAbsolutePath().toString());
          }
        });
  }

  /** Reads every block of every file against its checksum. */
  public void verifyFiles() {
    handle.run(RocksDB::verifyChecksum);
  }

  @Override
  public void close() {
    try {
      handle.close(
          db -> {
            if (batchesWritten.get() > 0) {
              // The next start then has no log to replay.
              try (FlushOptions options = new FlushOptions()) {
                db.flush(options.setWaitForFlush(true));
              }
            }
          });
    } catch (DamagedStoreException e) {
      throw Quarantine.impose(folder, e);
    } finally {
      unsynced.close();
      tuning.close();
    }
  }
}
