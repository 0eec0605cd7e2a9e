package dev.treering.app.internal.ingest;

import static dev.treering.app.internal.ingest.Wire.bytes;
import static dev.treering.app.internal.ingest.Wire.header;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.treering.app.internal.broker.EmbeddedBroker;
import dev.treering.diff.ReadOptions;
import dev.treering.ingest.internal.kafka.KafkaSettings;
import dev.treering.store.internal.journal.Rejections;
import dev.treering.warehouse.internal.write.Crawl;
import java.io.RandomAccessFile;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BrokerOutageTest {
  private static final String URL = "https://site.example/feed.xml";
  private static final Map<String, String> IMPATIENT =
      Map.of("request.timeout.ms", "2000", "default.api.timeout.ms", "2000");

  @TempDir Path folder;

  @Test
  void aBrokerThatGoesAwayIsReportedAndNothingIsLost() throws Exception {
    EmbeddedBroker broker = EmbeddedBroker.start(folder.resolve("kafka"), 0);
    Wire wire = new Wire(broker.address());
    KafkaSettings settings = new KafkaSettings(broker.address(), "crawl", IMPATIENT, 1 << 20);
    try (Ingesting in = new Ingesting(folder.resolve("data"), settings)) {
      try (broker) {
        wire.send("crawl", URL, "<a>1</a>");
        in.awaitRecords(1);
      }
      in.awaitNotice("not reading crawl: Kafka at " + broker.address() + " does not answer");
      in.until(() -> !in.ingest.status().reading());
      in.core.put(Crawl.body(URL, Instant.now(), bytes("<a>2</a>"), ReadOptions.DEFAULT));
      try (EmbeddedBroker back = EmbeddedBroker.start(folder.resolve("kafka"), broker.port())) {
        new Wire(back.address()).send("crawl", URL, "<a>3</a>");
        in.awaitRecords(2);
        assertThat(in.notices).contains("reading crawl again");
        assertThat(in.versions(URL)).containsExactly("<a>1</a>", "<a>2</a>", "<a>3</a>");
        assertThat(wire.read(KafkaSettings.DELTAS, URL::equals, 2))
            .map(delta -> header(delta, "version"))
            .startsWith("2", "3");
      }
    }
  }

  @Test
  void aPathThatKafkaWouldSplitIsRefused() {
    assertThatThrownBy(() -> EmbeddedBroker.start(folder.resolve("a,b"), 0))
        .hasMessageContaining("comma");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aBatchDamagedOnTheBrokersDiskIsSetAsideAndTheNextIsRead() throws Exception {
    try (EmbeddedBroker broker = EmbeddedBroker.start(folder.resolve("kafka"), 0)) {
      Wire wire = new Wire(broker.address());
      wire.send("crawl", URL, "<a>1</a>");
      try (var producer = wire.producer(Map.of("linger.ms", 60_000))) {
        producer.send(Wire.record("crawl", 0, URL, "<a>rotten</a>"));
        producer.send(Wire.record("crawl", 0, URL, "<a>in the same batch</a>"));
      }
      wire.send("crawl", URL, "<a>4</a>");
      Path segment = folder.resolve("kafka/crawl-0/00000000000000000000.log");
      try (RandomAccessFile log = new RandomAccessFile(segment.toFile(), "rw")) {
        log.seek(Files.readString(segment, ISO_8859_1).indexOf("rotten"));
        log.write('R');
      }
      KafkaSettings settings = new KafkaSettings(broker.address(), "crawl", Map.of(), 1 << 20);
      try (Ingesting in = new Ingesting(folder.resolve("data"), settings)) {
        in.awaitRecords(4);
        assertThat(in.versions(URL)).containsExactly("<a>1</a>", "<a>4</a>");
        assertThat(Rejections.after(in.core.store(), 0, 10))
            .map(rejection -> rejection.cause().replaceFirst(":.*", ""))
            .containsExactly(
                "offset 1 of crawl partition 0 is damaged on the broker",
                "offset 2 of crawl partition 0 is damaged on the broker");
      }
    }
  }

  @Test
  void aPortThatIsTakenIsNamed() throws Exception {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      assertThatThrownBy(() -> EmbeddedBroker.start(folder, taken.getLocalPort()))
          .hasMessageContainingAll("port " + taken.getLocalPort(), "--kafka-port");
    }
  }
}
