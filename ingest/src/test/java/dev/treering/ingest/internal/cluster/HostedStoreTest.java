package dev.treering.ingest.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.treering.store.internal.kv.Batch;
import dev.treering.store.internal.kv.Cursor;
import dev.treering.store.internal.kv.KeyRange;
import dev.treering.store.internal.kv.KeyValueStore;
import dev.treering.store.internal.kv.KeyValueStoreContract;
import dev.treering.store.internal.kv.Snapshot;
import dev.treering.store.internal.kv.Space;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.streams.processor.StateStore;
import org.apache.kafka.streams.processor.TaskId;
import org.apache.kafka.streams.processor.api.MockProcessorContext;
import org.junit.jupiter.api.Test;

/** The store's contract on a state store, behind the wrappers that Kafka Streams puts round it. */
class HostedStoreTest extends KeyValueStoreContract {
  private static final TopicPartition CHANGELOG = new TopicPartition("changelog", 0);
  private static final byte[] KEY = {1};

  @Override
  protected Host open(Path at) {
    Properties config = new Properties();
    config.put("application.id", "contract");
    config.put("bootstrap.servers", "unused.invalid:1");
    var context = new MockProcessorContext<byte[], byte[]>(config, new TaskId(1, 0), at.toFile());
    AtomicReference<PartitionState> state = new AtomicReference<>();
    // The changelog needs a broker, and has one in the test of whole clusters.
    var wrapped =
        PartitionState.builder((partition, opened) -> state.set(opened))
            .withLoggingDisabled()
            .build();
    wrapped.init(context.getStateStoreContext(), wrapped);
    return new Host(HostedStore.logged(state.get(), wrapped), wrapped);
  }

  @Test
  void onlyACommittedTransactionReachesTheFilesAndWithItsOffset() {
    Path at = folder.resolve("own");
    try (Host host = open(at)) {
      host.write(new Batch().put(Space.CATALOG, KEY, KEY));
      assertThat(host.store().staged().committed().get(Space.CATALOG, KEY)).isNull();
      host.sync();
      host.write(new Batch().delete(Space.CATALOG, KEY).put(Space.FEED, KEY, KEY));
      try (Cursor catalog = host.scan(Space.CATALOG, KeyRange.ALL)) {
        assertThat(catalog.next()).isFalse();
      }
      host.state().commit(Map.of());
    }
    try (Host host = open(at)) {
      assertThat(host.get(Space.CATALOG, KEY)).isEqualTo(KEY);
      assertThat(host.get(Space.FEED, KEY)).isNull();
      assertThat(host.state().committedOffset(CHANGELOG)).isEqualTo(7);
    }
  }

  /** Commits and closes the state store where Kafka Streams would. */
  record Host(HostedStore store, StateStore state) implements KeyValueStore {
    @Override
    public void sync() {
      state.commit(Map.of(CHANGELOG, 7L));
    }

    @Override
    public void close() {
      state.close();
    }

    @Override
    public void write(Batch batch) {
      store.write(batch);
    }

    @Override
    public Snapshot snapshot() {
      return store.snapshot();
    }

    @Override
    public byte[] get(Space space, byte[] key) {
      return store.get(space, key);
    }

    @Override
    public Cursor scan(Space space, KeyRange range) {
      return store.scan(space, range);
    }

    @Override
    public Cursor scanBackward(Space space, KeyRange range) {
      return store.scanBackward(space, range);
    }
  }
}
