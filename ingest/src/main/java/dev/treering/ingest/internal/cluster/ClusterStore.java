package dev.treering.ingest.internal.cluster;

import dev.treering.store.internal.documents.Documents;
import dev.treering.store.internal.documents.VersionRecord;
import dev.treering.store.internal.kv.Batch;
import dev.treering.store.internal.kv.Cursor;
import dev.treering.store.internal.kv.KeyRange;
import dev.treering.store.internal.kv.KeyValueStore;
import dev.treering.store.internal.kv.Snapshot;
import dev.treering.store.internal.kv.Space;
import dev.treering.warehouse.internal.write.Crawl;
import dev.treering.warehouse.internal.write.Outcome;
import dev.treering.warehouse.internal.write.WritePath;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * The cluster as the routes see it. Every write goes through Kafka, and returns once it is
 * committed. A batch is atomic within each partition.
 */
record ClusterStore(Placement placement, Peers peers, Requests requests, Stamps stamps)
    implements KeyValueStore {

  /** Sends a crawl to its partition. */
  CompletableFuture<Outcome> submit(Crawl crawl) {
    return requests
        .ask(placement.of(crawl.url()), 1, id -> new Command.Store(id, crawl))
        .thenApply(reply -> outcome(crawl.url(), reply));
  }

  @Override
  public void write(Batch batch) {
    Batch shared = new Batch();
    Map<Integer, Batch> placed = new TreeMap<>();
    for (Batch.Write write : batch.writes()) {
      if (Placement.isShared(write.space())) {
        shared.add(write);
      } else {
        placed
            .computeIfAbsent(placement.of(write.space(), write.key()), any -> new Batch())
            .add(write);
      }
    }
    List<CompletableFuture<Reply>> replies = new ArrayList<>();
    if (!shared.isEmpty()) {
      replies.add(
          requests.ask(
              Placement.FIRST, placement.partitions(), id -> new Command.Apply(id, shared, true)));
    }
    placed.forEach(
        (partition, part) ->
            replies.add(requests.ask(partition, 1, id -> new Command.Apply(id, part, false))));
    replies.forEach(WritePath::await);
  }

  @Override
  public byte @Nullable [] get(Space space, byte[] key) {
    return view(false).get(space, key);
  }

  @Override
  public Cursor scan(Space space, KeyRange range) {
    return view(false).scan(space, range);
  }

  @Override
  public Cursor scanBackward(Space space, KeyRange range) {
    return view(false).scanBackward(space, range);
  }

  @Override
  public Snapshot snapshot() {
    return view(true);
  }

  /** Does nothing: what can be read is committed. */
  @Override
  public void sync() {}

  /** Does nothing: the node closes what this uses. */
  @Override
  public void close() {}

  private ClusterView view(boolean still) {
    return new ClusterView(placement, peers, stamps.now(), still);
  }

  private Outcome outcome(String url, Reply reply) {
    VersionRecord version =
        reply.version() == 0 ? null : new Documents(0).open(this, url).version(reply.version());
    return new Outcome(reply.status(), url, version, reply.cause());
  }
}
