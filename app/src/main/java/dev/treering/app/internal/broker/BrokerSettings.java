package dev.treering.app.internal.broker;

import dev.treering.ingest.internal.kafka.KafkaSettings;
import java.nio.file.Path;
import java.util.Properties;

/** Kafka's settings for one small node that shares its process with the warehouse. */
record BrokerSettings(Path logs, int port, int controllerPort, boolean ipv6, int maxRecordBytes) {
  static final int NODE = 1;
  static final String HOST = "127.0.0.1";
  static final String IPV6_HOST = "::1";
  static final String CONTROLLER = "CONTROLLER";

  Properties properties() {
    Properties all = new Properties();
    all.setProperty("node.id", String.valueOf(NODE));
    all.setProperty("process.roles", "broker,controller");
    all.setProperty("log.dirs", logs.toString());
    listeners(all);
    alone(all);
    small(all);
    int batch = KafkaSettings.batchBytes(maxRecordBytes);
    all.setProperty("message.max.bytes", String.valueOf(batch));
    all.setProperty("socket.request.max.bytes", String.valueOf(KafkaSettings.batchBytes(batch)));
    return all;
  }

  private void listeners(Properties all) {
    // "localhost" often resolves to ::1 first, and kcat gives up on a refused connection.
    String clients =
        "IPV4://" + HOST + ":" + port + (ipv6 ? ",IPV6://[" + IPV6_HOST + "]:" + port : "");
    String controller = HOST + ":" + controllerPort;
    all.setProperty("listeners", clients + "," + CONTROLLER + "://" + controller);
    all.setProperty("advertised.listeners", clients);
    all.setProperty("inter.broker.listener.name", "IPV4");
    all.setProperty("controller.listener.names", CONTROLLER);
    all.setProperty("controller.quorum.voters", NODE + "@" + controller);
    all.setProperty(
        "listener.security.protocol.map",
        "IPV4:PLAINTEXT,IPV6:PLAINTEXT," + CONTROLLER + ":PLAINTEXT");
  }

  private static void alone(Properties all) {
    all.setProperty("offsets.topic.replication.factor", "1");
    all.setProperty("transaction.state.log.replication.factor", "1");
    all.setProperty("transaction.state.log.min.isr", "1");
    all.setProperty("share.coordinator.state.topic.replication.factor", "1");
    all.setProperty("share.coordinator.state.topic.min.isr", "1");
    all.setProperty("group.initial.rebalance.delay.ms", "0");
    // After a crash the broker is kept out until its own earlier session has lapsed.
    all.setProperty("broker.session.timeout.ms", "2000");
    // The broker is let in on a heartbeat, so this sets how soon it starts.
    all.setProperty("broker.heartbeat.interval.ms", "250");
    // With no replica, only the disk keeps a record through a power cut.
    all.setProperty("log.flush.interval.ms", "1000");
    all.setProperty("log.flush.scheduler.interval.ms", "1000");
  }

  private static void small(Properties all) {
    all.setProperty("offsets.topic.num.partitions", "1");
    all.setProperty("transaction.state.log.num.partitions", "1");
    all.setProperty("share.coordinator.state.topic.num.partitions", "1");
    all.setProperty("num.network.threads", "2");
    all.setProperty("num.io.threads", "2");
    all.setProperty("background.threads", "2");
    all.setProperty("log.cleaner.dedupe.buffer.size", String.valueOf(2 << 20));
    all.setProperty("log.index.size.max.bytes", String.valueOf(1 << 20));
    all.setProperty("log.segment.bytes", String.valueOf(512 << 20));
    // Left to the system, loopback buffers grow to fit a large document.
    all.setProperty("socket.send.buffer.bytes", "-1");
    all.setProperty("socket.receive.buffer.bytes", "-1");
    // An idle controller would otherwise sync an empty record twice a second.
    all.setProperty("metadata.max.idle.interval.ms", "0");
  }
}
