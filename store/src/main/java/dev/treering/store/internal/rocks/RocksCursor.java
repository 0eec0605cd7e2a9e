package dev.treering.store.internal.rocks;

import dev.treering.store.internal.kv.Cursor;
import dev.treering.store.internal.kv.KeyRange;
import dev.treering.store.internal.kv.Space;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.rocksdb.ReadOptions;
import org.rocksdb.RocksDB;
import org.rocksdb.RocksIterator;
import org.rocksdb.Slice;
import org.rocksdb.Snapshot;

/** A RocksDB iterator held to one range, in one direction. */
final class RocksCursor implements Cursor {
  private final Handle handle;
  private final RocksIterator iterator;
  private final boolean backward;
  private final Runnable free;
  private boolean started;
  private boolean ended;

  RocksCursor(
      Handle handle,
      RocksDB db,
      @Nullable Snapshot snapshot,
      Space space,
      KeyRange range,
      boolean backward) {
    byte[] from = RocksView.stored(space, range.from());
    byte[] end = range.to();
    byte[] to = end == null ? new byte[] {(byte) (space.id() + 1)} : RocksView.stored(space, end);
    Slice lower = new Slice(from);
    Slice upper = new Slice(to);
    ReadOptions options = new ReadOptions();
    options.setSnapshot(snapshot).setIterateLowerBound(lower).setIterateUpperBound(upper);
    RocksIterator opened = db.newIterator(options);
    this.handle = handle;
    this.iterator = opened;
    this.backward = backward;
    this.ended = Arrays.compareUnsigned(from, to) >= 0;
    this.free =
        () -> {
          opened.close();
          options.close();
          lower.close();
          upper.close();
        };
    handle.track(free);
  }

  @Override
  public boolean next() {
    return !ended
        && handle.call(
            db -> {
              step();
              ended = !iterator.isValid();
              if (ended) {
                iterator.status(); // Damage must not look like the end of the range.
              }
              return !ended;
            });
  }

  private void step() {
    if (started && backward) {
      iterator.prev();
    } else if (started) {
      iterator.next();
    } else if (backward) {
      iterator.seekToLast();
    } else {
      iterator.seekToFirst();
    }
    started = true;
  }

  @Override
  public byte[] key() {
    requireEntry();
    byte[] stored = handle.call(db -> iterator.key());
    return Arrays.copyOfRange(stored, 1, stored.length);
  }

  @Override
  public byte[] value() {
    requireEntry();
    return handle.call(db -> iterator.value());
  }

  private void requireEntry() {
    if (!started || ended) {
      throw new IllegalStateException("the cursor is not at an entry");
    }
  }

  @Override
  public void close() {
    ended = true;
    handle.release(free);
  }
}
