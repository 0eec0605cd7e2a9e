package dev.treering.app.internal.upkeep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.treering.alerter.Subscription;
import dev.treering.app.internal.Main;
import dev.treering.app.internal.broker.EmbeddedBroker;
import dev.treering.diff.ReadOptions;
import dev.treering.ingest.internal.kafka.Feeder;
import dev.treering.ingest.internal.kafka.KafkaSettings;
import dev.treering.query.internal.past.History;
import dev.treering.query.internal.past.Past;
import dev.treering.store.internal.UrlPattern;
import dev.treering.store.internal.documents.VersionRecord;
import dev.treering.store.internal.journal.Offsets;
import dev.treering.store.internal.journal.Rejections;
import dev.treering.store.internal.kv.DamagedStoreException;
import dev.treering.store.internal.rocks.RocksStore;
import dev.treering.testing.SharedData;
import dev.treering.warehouse.internal.Core;
import dev.treering.warehouse.internal.Settings;
import dev.treering.warehouse.internal.write.Crawl;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Kills real servers while they read the shared histories from a topic. The long form is {@code
 * -Dkills=50 -Drecords=2000}, and {@code -Dseed=N} moves the kills.
 */
class CrashTest {
  private record Row(String url, Instant time, Path file) {}

  private static final int KILLS = Integer.getInteger("kills", 3);
  private static final int RECORDS = Integer.getInteger("records", 300);
  private static final long SEED = Long.getLong("seed", 1);

  @TempDir Path folder;

  @Test
  void aServerKilledAtRandomEndsAsAnUndisturbedOneDoes() throws Exception {
    List<Row> rows = rows();
    Path calm = subscribed(folder.resolve("calm"));
    Path killed = subscribed(folder.resolve("killed"));
    store(rows, calm);
    Random random = new Random(SEED);
    try (EmbeddedBroker broker = EmbeddedBroker.start(folder.resolve("broker"), 0);
        Feeder feeder = new Feeder(KafkaSettings.of(broker.address()))) {
      int fed = 0;
      for (int run = 0; run <= KILLS; run++) {
        int before = fed;
        for (; fed < (long) rows.size() * (run + 1) / (KILLS + 1); fed++) {
          Row row = rows.get(fed);
          feeder.send(row.url(), row.time(), Files.readAllBytes(row.file()));
        }
        feeder.flush();
        serveUntil(
            killed, broker, run == KILLS ? fed : before + 1 + random.nextInt(fed - before) / 2);
      }
    }
    List<String> expected = everything(calm);
    assertThat(expected).anyMatch(line -> line.contains("\"subscription\""));
    assertThat(everything(killed)).as("seed %d", SEED).isEqualTo(expected);
  }

  /** Runs a server until so many records are stored, and kills it in the midst of the next. */
  private void serveUntil(Path data, EmbeddedBroker broker, long records) throws Exception {
    Path log = folder.resolve("serve.log");
    Process server =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "serve",
                "--data=" + data,
                "--port=0",
                "--kafka=" + broker.address())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      await()
          .atMost(Duration.ofMinutes(5))
          .pollInterval(Duration.ofMillis(50))
          .ignoreException(DamagedStoreException.class) // Its files change under the reader.
          .until(() -> !server.isAlive() || stored(data) >= records);
      assertThat(server.isAlive()).as(Files.readString(log)).isTrue();
    } finally {
      server.destroyForcibly().waitFor();
    }
  }

  private static long stored(Path data) {
    try (RocksStore store = RocksStore.openReadOnly(data)) {
      return Offsets.sources(store).stream()
          .flatMap(source -> Offsets.of(store, source).values().stream())
          .mapToLong(Long::longValue)
          .sum();
    }
  }

  private static Path subscribed(Path data) {
    try (Core core = Core.open(data, Settings.DEFAULT)) {
      core.alerter().subscriptions().put(Subscription.named("all"));
    }
    return data;
  }

  private static void store(List<Row> rows, Path data) throws IOException {
    try (Core core = Core.open(data, Settings.DEFAULT)) {
      List<CompletableFuture<?>> outcomes = new ArrayList<>();
      for (Row row : rows) {
        byte[] bytes = Files.readAllBytes(row.file());
        outcomes.add(core.submit(Crawl.body(row.url(), row.time(), bytes, ReadOptions.DEFAULT)));
      }
      outcomes.forEach(CompletableFuture::join);
    }
  }

  /** Returns a line for each version, rebuilt with its XIDs, each alert and each rejection. */
  private static List<String> everything(Path data) {
    List<String> lines = new ArrayList<>();
    try (Core core = Core.open(data, Settings.DEFAULT);
        Past past = core.past()) {
      for (History history : past.documents(UrlPattern.ALL)) {
        for (VersionRecord version : history.log()) {
          lines.add(history.url() + " " + version + " " + history.xids(version));
        }
      }
      core.alerter()
          .log()
          .after(0, Integer.MAX_VALUE)
          .forEach(each -> lines.add(each.alert().toJson()));
      Rejections.after(past.view(), 0, Integer.MAX_VALUE)
          .forEach(each -> lines.add(each.url() + " " + each.time() + " " + each.cause()));
    }
    lines.sort(null);
    return lines;
  }

  /** Returns the first versions of every history, interleaved so that they commit out of order. */
  private static List<Row> rows() throws IOException {
    Path histories = SharedData.histories();
    return Files.readAllLines(histories.resolve("manifest.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t", -1))
        .map(cells -> new Row(cells[0], Instant.parse(cells[1]), histories.resolve(cells[2])))
        .sorted(Comparator.comparing(row -> row.file().getFileName().toString()))
        .limit(RECORDS)
        .toList();
  }
}
