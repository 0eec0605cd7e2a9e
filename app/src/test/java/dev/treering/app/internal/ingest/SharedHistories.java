package dev.treering.app.internal.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.treering.app.internal.api.Request;
import dev.treering.app.internal.client.Client;
import dev.treering.testing.SharedData;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** One of the shared manifests, and what a warehouse that took it must answer. */
final class SharedHistories {
  final Path manifest;
  final int records;

  private final Map<String, List<Row>> good = new LinkedHashMap<>();
  private final List<String> broken = new ArrayList<>();

  private record Row(String time, Path file) {}

  SharedHistories(String name) throws IOException {
    Path folder = SharedData.histories();
    manifest = folder.resolve(name);
    Set<String> listed =
        table(folder.resolve("broken.tsv")).stream()
            .map(cells -> cells[0] + "/" + cells[1])
            .collect(Collectors.toSet());
    List<String[]> rows = table(manifest);
    records = rows.size();
    for (String[] cells : rows) {
      if (listed.contains(cells[2])) {
        broken.add(cells[0] + " " + cells[1]);
      } else {
        good.computeIfAbsent(cells[0], url -> new ArrayList<>())
            .add(new Row(cells[1], folder.resolve(cells[2])));
      }
    }
  }

  /** Checks that just the versions listed as broken were set aside. */
  void assertRejected(List<JsonNode> rejected) {
    assertThat(rejected)
        .map(row -> row.path("url").asText() + " " + row.path("time").asText())
        .containsExactlyInAnyOrderElementsOf(broken);
  }

  /** Checks every other version by its number, and by its time unless a later one shares that. */
  void assertExact(Client client) throws IOException {
    for (Map.Entry<String, List<Row>> history : good.entrySet()) {
      String url = history.getKey();
      List<Row> rows = history.getValue();
      List<JsonNode> log = new ArrayList<>();
      client.rows(Request.get("/api/versions").with("url", url), log::add);
      int next = 0;
      byte[] before = null;
      for (int i = 0; i < rows.size(); i++) {
        Row row = rows.get(i);
        byte[] bytes = Files.readAllBytes(row.file());
        // A broken version may stand between two that are the same, and then the second repeats.
        if (!Arrays.equals(bytes, before)) {
          assertThat(log).as("the log, at %s", row.file()).hasSizeGreaterThan(next);
          assertThat(log.get(next).path("time").asText())
              .as("%s", row.file())
              .isEqualTo(row.time());
          assertContent(client, url, "version", log.get(next++).path("version").asText(), bytes);
        }
        if (rows.stream().skip(i + 1).noneMatch(later -> later.time().equals(row.time()))) {
          assertContent(client, url, "at", row.time(), bytes);
        }
        before = bytes;
      }
      assertThat(log).as(url).hasSize(next);
    }
  }

  private static void assertContent(
      Client client, String url, String by, String value, byte[] bytes) throws IOException {
    ByteArrayOutputStream body = new ByteArrayOutputStream(bytes.length);
    client.copy(Request.get("/api/content").with("url", url).with(by, value), body);
    assertThat(Arrays.mismatch(body.toByteArray(), bytes))
        .as("the first wrong byte of %s, %s %s", url, by, value)
        .isEqualTo(-1);
  }

  private static List<String[]> table(Path file) throws IOException {
    return Files.readAllLines(file).stream().skip(1).map(line -> line.split("\t")).toList();
  }
}
