package dev.treering.app.internal.broker;

import dev.treering.app.internal.cli.Action;
import dev.treering.diff.TreeringException;
import dev.treering.ingest.internal.envelope.Envelopes;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.common.utils.internals.Exit;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** A one-node Kafka cluster on loopback, whose topics outlive it in a folder. */
public final class EmbeddedBroker implements AutoCloseable {
  private final KafkaRaftServer server;
  private final int port;

  private EmbeddedBroker(KafkaRaftServer server, int port) {
    this.server = server;
    this.port = port;
  }

  /** Starts a broker that takes records up to the default limit. */
  public static EmbeddedBroker start(Path folder, int port) {
    return start(folder, port, Envelopes.DEFAULT_MAX_BYTES);
  }

  /**
   * Starts a broker, and returns once it takes requests.
   *
   * @param port where clients connect, or 0 for any free port
   */
  public static EmbeddedBroker start(Path folder, int port, int maxRecordBytes) {
    Path logs = folder.toAbsolutePath();
    if (logs.toString().contains(",")) {
      // Kafka would split the path there and write into both halves.
      throw new TreeringException(
          "the embedded Kafka cannot use "
              + logs
              + ", which has a comma in it; rename the folder, reach it by a link, or use --kafka");
    }
    Exit.setHaltProcedure((status, message) -> halt(logs));
    Exit.setExitProcedure((status, message) -> halt(logs));
    format(logs);
    BrokerSettings settings = reservePorts(logs, port, maxRecordBytes);
    try {
      KafkaRaftServer server =
          new KafkaRaftServer(KafkaConfig.fromProps(settings.properties(), false), Time.SYSTEM);
      try {
        server.startup();
      } catch (RuntimeException e) {
        server.shutdown();
        throw e;
      }
      return new EmbeddedBroker(server, settings.port());
    } catch (RuntimeException e) {
      throw failure(logs, e);
    }
  }

  /** The address for clients to bootstrap from. */
  public String address() {
    return BrokerSettings.HOST + ":" + port;
  }

  /** The port that clients connect to. */
  public int port() {
    return port;
  }

  @Override
  public void close() {
    server.shutdown();
    server.awaitShutdown();
  }

  /**
   * Kafka ends the whole process when it cannot write its files, and says why only in its log. Both
   * it and the warehouse recover from a sudden end, so this adds only the cause.
   */
  private static void halt(Path logs) {
    System.err.println(
        "treering: the Kafka broker cannot go on with its files in "
            + logs
            + "; is the disk full or failing? Start again once that is mended");
    Runtime.getRuntime().halt(Action.TROUBLE);
  }

  /** Kafka must be told its ports before it binds them, so they are tried here first. */
  private static BrokerSettings reservePorts(Path logs, int port, int maxRecordBytes) {
    try (ServerSocket clients = listen(BrokerSettings.HOST, port);
        ServerSocket controller = listen(BrokerSettings.HOST, 0)) {
      int chosen = clients.getLocalPort();
      return new BrokerSettings(
          logs, chosen, controller.getLocalPort(), isFreeOnIpv6(chosen), maxRecordBytes);
    } catch (IOException | IllegalArgumentException e) {
      throw new TreeringException(
          "the Kafka broker cannot listen on port "
              + port
              + " ("
              + e.getMessage()
              + "); choose another with --kafka-port, or use a running broker with --kafka",
          e);
    }
  }

  private static boolean isFreeOnIpv6(int port) {
    try (ServerSocket socket = listen(BrokerSettings.IPV6_HOST, port)) {
      return socket.isBound();
    } catch (IOException e) {
      return false;
    }
  }

  private static ServerSocket listen(String host, int port) throws IOException {
    return new ServerSocket(port, 1, InetAddress.getByName(host));
  }

  private static void format(Path logs) {
    if (Files.exists(logs.resolve("meta.properties"))) {
      return;
    }
    try {
      new Formatter()
          .setPrintStream(
              new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8))
          .setNodeId(BrokerSettings.NODE)
          .setClusterId(Uuid.randomUuid().toString())
          .setDirectories(List.of(logs.toString()))
          .setMetadataLogDirectory(logs.toString())
          .setControllerListenerName(BrokerSettings.CONTROLLER)
          .setReleaseVersion(MetadataVersion.latestProduction())
          .run();
    } catch (Exception e) {
      throw failure(logs, e);
    }
  }

  private static TreeringException failure(Path logs, Exception failure) {
    Throwable cause = failure;
    while (cause.getCause() != null && cause.getCause().getMessage() != null) {
      cause = cause.getCause();
    }
    return new TreeringException(
        "the Kafka broker in " + logs + " did not start: " + cause.getMessage(), failure);
  }
}
