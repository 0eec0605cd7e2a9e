package dev.treering.ingest.internal.cluster;

import dev.treering.alerter.internal.delivery.DeliverySettings;
import dev.treering.diff.TreeringException;
import dev.treering.ingest.internal.envelope.Envelopes;
import dev.treering.ingest.internal.kafka.Clients;
import dev.treering.ingest.internal.kafka.IngestStatus;
import dev.treering.ingest.internal.kafka.KafkaSettings;
import dev.treering.ingest.internal.kafka.Trouble;
import dev.treering.store.internal.Daemons;
import dev.treering.store.internal.kv.UnavailableException;
import dev.treering.store.internal.rocks.DataFolder;
import dev.treering.warehouse.internal.Cluster;
import dev.treering.warehouse.internal.Core;
import dev.treering.warehouse.internal.Settings;
import dev.treering.warehouse.internal.write.Outcome;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.streams.CloseOptions;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.errors.StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse;
import org.jspecify.annotations.Nullable;

/** One node: it stores the partitions that Kafka gives it, and answers for all of them. */
public final class ClusterNode implements AutoCloseable {

  private static final Duration GRACE = Duration.ofSeconds(20);

  private final ClusterSettings cluster;
  private final Workshop shop;
  private final Peers peers;
  private final Core core;
  private final KafkaStreams streams;
  private final Admin admin;
  private final ScheduledExecutorService chores =
      Executors.newScheduledThreadPool(2, Daemons.named("cluster"));
  private volatile @Nullable String brokerProblem;
  private volatile @Nullable String lastFailure;

  /**
   * Makes the topics that are missing, adopts a warehouse if it is asked to, and joins the cluster.
   *
   * @param notices told, on any thread, of trouble
   * @throws TreeringException if Kafka cannot be reached
   */
  public ClusterNode(
      Path folder,
      Settings settings,
      KafkaSettings kafka,
      ClusterSettings cluster,
      Envelopes envelopes,
      DeliverySettings delivery,
      Consumer<String> notices) {
    this.cluster = cluster;
    Stamps stamps = new Stamps(settings.clock(), Placement.FIRST);
    Layout layout = fromKafka(kafka, () -> Layout.ensure(kafka, cluster.partitions()));
    Requests requests = new Requests(kafka, layout, stamps);
    Map<Integer, Readings> owned = new ConcurrentHashMap<>();
    peers = new Peers(owned, this::ownerOf, new Seal(cluster.secret()));
    ClusterStore store = new ClusterStore(layout.placement(), peers, requests, stamps);
    core = Core.over(folder, settings, new Cluster(store, stamps, store::submit));
    shop =
        new Workshop(
            kafka,
            layout,
            envelopes,
            settings,
            delivery,
            core.counters(),
            requests,
            new ConcurrentHashMap<>(),
            owned,
            notices);
    try {
      Path adopted = cluster.adopt();
      if (adopted != null) {
        fromKafka(
            kafka,
            () -> {
              Adoption.run(adopted, kafka, layout.placement(), requests);
              return adopted;
            });
      }
      streams = Streams.create(shop, cluster, DataFolder.partitions(folder));
    } catch (RuntimeException e) {
      requests.close();
      throw e;
    }
    admin = Clients.admin(kafka);
    streams.setUncaughtExceptionHandler(this::recover);
    streams.start();
    var unusedProbing = chores.scheduleWithFixedDelay(this::probe, 2, 2, TimeUnit.SECONDS);
    var unusedQuerying = chores.scheduleWithFixedDelay(this::runQueries, 1, 1, TimeUnit.SECONDS);
  }

  /** Returns the whole warehouse. */
  public Core core() {
    return core;
  }

  /** Answers another node's read; returns null if it is not sealed with the cluster's secret. */
  public byte @Nullable [] answer(byte[] question) {
    return peers.answer(question);
  }

  /** Returns the address of each partition's owner, as far as this node knows. */
  public List<Optional<URI>> owners() {
    return IntStream.range(0, shop.layout().placement().partitions())
        .mapToObj(this::ownerOf)
        .toList();
  }

  /** Returns how this node's own share of the work stands. */
  public IngestStatus status() {
    String problem = brokerProblem;
    if (problem == null && streams.state() != KafkaStreams.State.RUNNING) {
      problem =
          streams.state() == KafkaStreams.State.REBALANCING
              ? "partitions are being assigned or restored"
              : "this node has stopped working: "
                  + Objects.requireNonNullElse(lastFailure, "it is closing");
    }
    long records = Arrays.stream(Outcome.Status.values()).mapToLong(core.counters()::count).sum();
    return new IngestStatus(problem == null, lag(), records, problem);
  }

  /** Commits, and leaves the group, so that the others take over at once. */
  @Override
  public void close() {
    chores.shutdown();
    try (core) {
      streams.close(
          CloseOptions.timeout(GRACE)
              .withGroupMembershipOperation(CloseOptions.GroupMembershipOperation.LEAVE_GROUP));
      shop.requests().close();
      admin.close(Duration.ZERO);
    }
  }

  private Optional<URI> ownerOf(int partition) {
    TopicPartition commands = new TopicPartition(ClusterSettings.BY_URL, partition);
    try {
      return streams.metadataForAllStreamsClients().stream()
          .filter(node -> node.topicPartitions().contains(commands))
          .map(
              node ->
                  URI.create(
                      cluster.address().getScheme() + "://" + node.host() + ":" + node.port()))
          .findFirst();
    } catch (KafkaException | IllegalStateException notRunning) {
      return Optional.empty();
    }
  }

  private long lag() {
    return streams.metrics().entrySet().stream()
        .filter(metric -> metric.getKey().name().equals("records-lag"))
        .filter(metric -> !metric.getKey().tags().getOrDefault("topic", "").endsWith("-changelog"))
        .mapToLong(
            metric -> metric.getValue().metricValue() instanceof Double lag ? lag.longValue() : 0)
        .sum();
  }

  /** Kafka Streams waits for a lost broker in silence. */
  private void probe() {
    shop.owned().values().forEach(Readings::releaseAbandoned);
    String problem = null;
    try {
      fromKafka(shop.kafka(), () -> admin.describeCluster().clusterId().get());
    } catch (TreeringException e) {
      problem = e.getMessage();
    }
    if (!chores.isShutdown() && !Objects.equals(problem, brokerProblem)) {
      shop.notices().accept(problem == null ? "Kafka answers again" : problem + "; retrying");
    }
    brokerProblem = problem;
  }

  /** One node runs the continuous queries: the one that has the first partition. */
  private void runQueries() {
    try {
      if (shop.owned().containsKey(Placement.FIRST)) {
        core.continuousQueries().catchUp();
      }
    } catch (UnavailableException e) {
      // What is due stays due, and the next round takes it.
    } catch (RuntimeException e) {
      report("cannot run continuous queries: " + e.getMessage());
    }
  }

  private StreamThreadExceptionResponse recover(Throwable failure) {
    report("a transaction failed, and is tried again: " + Trouble.rootMessage(failure));
    LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1));
    return StreamThreadExceptionResponse.REPLACE_THREAD;
  }

  private void report(String failure) {
    if (!chores.isShutdown() && !failure.equals(lastFailure)) {
      lastFailure = failure;
      shop.notices().accept(failure);
    }
  }

  private interface KafkaCall<T> {
    T call() throws ExecutionException, InterruptedException;
  }

  private static <T> T fromKafka(KafkaSettings kafka, KafkaCall<T> call) {
    try {
      return call.call();
    } catch (ExecutionException | KafkaException e) {
      throw new TreeringException(Trouble.describe(e, kafka), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new TreeringException("interrupted while waiting for Kafka", e);
    }
  }
}
