package dev.treering.app.internal.server;

import dev.treering.app.internal.cli.Console;
import dev.treering.diff.TreeringException;
import dev.treering.ingest.internal.cluster.ClusterSettings;
import java.net.URI;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that make {@code serve} a node of a cluster. */
final class ClusterOptions {
  static final String SECRET = "TREERING_CLUSTER_SECRET";
  private static final int SHORTEST_SECRET = 16;
  private static final int USUAL_PARTITIONS = 12;

  @Option(
      names = "--cluster",
      description =
          "Share the work with the other nodes on the same --kafka. They know each other by "
              + SECRET
              + ".")
  private boolean cluster;

  @Option(
      names = "--partitions",
      paramLabel = "N",
      description = "How many parts a new cluster has, for good (default: 12).")
  private @Nullable Integer partitions;

  @Option(
      names = "--standbys",
      paramLabel = "N",
      description = "How many other nodes keep a copy of each part (default: 1).")
  private @Nullable Integer standbys;

  @Option(
      names = "--adopt",
      paramLabel = "DIR",
      description = "Copy this single-machine data folder into a new cluster, before joining it.")
  private @Nullable Path adopt;

  boolean isCluster() {
    if (!cluster && (partitions != null || standbys != null || adopt != null)) {
      throw new TreeringException("--partitions, --standbys and --adopt need --cluster");
    }
    return cluster;
  }

  /** Checks the options, and returns the settings of the node at an address. */
  Function<URI, ClusterSettings> settings(Console console) {
    int parts = Objects.requireNonNullElse(partitions, USUAL_PARTITIONS);
    int copies = Objects.requireNonNullElse(standbys, 1);
    String secret = Objects.requireNonNullElse(console.variable(SECRET), "").strip();
    if (parts < 1 || parts > ClusterSettings.MOST_PARTITIONS) {
      throw new TreeringException(
          "--partitions must be from 1 to " + ClusterSettings.MOST_PARTITIONS);
    }
    if (copies < 0) {
      throw new TreeringException("--standbys cannot be negative");
    }
    if (!secret.isEmpty() && secret.length() < SHORTEST_SECRET) {
      throw new TreeringException(
          SECRET + " must have at least " + SHORTEST_SECRET + " characters");
    }
    return address -> new ClusterSettings(address, secret, parts, copies, adopt);
  }
}
