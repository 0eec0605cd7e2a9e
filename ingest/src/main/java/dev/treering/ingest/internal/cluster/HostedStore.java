package dev.treering.ingest.internal.cluster;

import dev.treering.store.internal.kv.Batch;
import dev.treering.store.internal.kv.Cursor;
import dev.treering.store.internal.kv.KeyRange;
import dev.treering.store.internal.kv.KeyValueStore;
import dev.treering.store.internal.kv.Snapshot;
import dev.treering.store.internal.kv.Space;
import dev.treering.store.internal.staged.StagedStore;
import java.util.function.Consumer;
import org.apache.kafka.common.utils.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * The seam on a partition's state store: reads see the open transaction, and writes join it.
 *
 * @param writer puts a batch where Kafka will have it too
 */
record HostedStore(StagedStore staged, Consumer<Batch> writer) implements KeyValueStore {
  /** Writes through the store as Kafka Streams wraps it, which only the task's thread may do. */
  static HostedStore logged(
      PartitionState state, org.apache.kafka.streams.state.KeyValueStore<Bytes, byte[]> wrapped) {
    StagedStore staged = state.staged();
    return new HostedStore(
        staged,
        batch ->
            staged.together(
                () -> {
                  for (Batch.Write write : batch.writes()) {
                    wrapped.put(PartitionState.keyOf(write), write.value());
                  }
                }));
  }

  @Override
  public void write(Batch batch) {
    writer.accept(batch);
  }

  @Override
  public byte @Nullable [] get(Space space, byte[] key) {
    return staged.get(space, key);
  }

  @Override
  public Cursor scan(Space space, KeyRange range) {
    return staged.scan(space, range);
  }

  @Override
  public Cursor scanBackward(Space space, KeyRange range) {
    return staged.scanBackward(space, range);
  }

  @Override
  public Snapshot snapshot() {
    return staged.snapshot();
  }

  /** Does nothing: it is the transaction that makes a write durable. */
  @Override
  public void sync() {}

  /** Does nothing: Kafka Streams closes its stores. */
  @Override
  public void close() {}
}
