package dev.treering.store.internal.staged;

import dev.treering.diff.TreeringException;
import dev.treering.store.internal.kv.Batch;
import dev.treering.store.internal.kv.Cursor;
import dev.treering.store.internal.kv.KeyRange;
import dev.treering.store.internal.kv.KeyValueStore;
import dev.treering.store.internal.kv.Snapshot;
import dev.treering.store.internal.kv.Space;
import org.jspecify.annotations.Nullable;

/** Holds writes back from another store until {@link #commit}. Closing it drops them. */
public final class StagedStore implements KeyValueStore {
  private final KeyValueStore committed;
  private Stage stage = new Stage();
  private long batches;
  private volatile long bytes;
  private boolean closed;

  /** Stages writes for a store, which it then owns. */
  public StagedStore(KeyValueStore committed) {
    this.committed = committed;
  }

  /** Returns the store beneath, which has only what was committed. */
  public KeyValueStore committed() {
    return committed;
  }

  /** Returns the size of what waits. */
  public long stagedBytes() {
    return bytes;
  }

  /** Runs several writes so that no reader sees only some of them. */
  public synchronized void together(Runnable writes) {
    writes.run();
  }

  /** Writes all that waits to the store beneath, in one batch with some more. */
  public synchronized void commit(Batch more) {
    stage.addTo(more);
    committed.write(more);
    stage = new Stage();
    bytes = 0;
  }

  @Override
  public synchronized void write(Batch batch) {
    if (closed) {
      throw new TreeringException("the store is closed");
    }
    batches++;
    long total = bytes;
    for (Batch.Write write : batch.writes()) {
      byte[] value = write.value();
      total += write.key().length + (value == null ? 0L : value.length);
      stage.add(batches, write);
    }
    bytes = total;
  }

  @Override
  public synchronized byte @Nullable [] get(Space space, byte[] key) {
    Stage.Cell cell = closed ? null : stage.of(space).get(key);
    return cell == null ? committed.get(space, key) : cell.value();
  }

  @Override
  public Cursor scan(Space space, KeyRange range) {
    StagedView view = view();
    return view.scan(space, range, false, view::close);
  }

  @Override
  public Cursor scanBackward(Space space, KeyRange range) {
    StagedView view = view();
    return view.scan(space, range, true, view::close);
  }

  @Override
  public Snapshot snapshot() {
    return view();
  }

  /** Does nothing: it is the transaction that makes a write durable. */
  @Override
  public void sync() {}

  @Override
  public synchronized void close() {
    closed = true;
    committed.close();
  }

  private synchronized StagedView view() {
    return new StagedView(committed.snapshot(), stage, batches);
  }
}
