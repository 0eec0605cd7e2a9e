package dev.treering.app.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.treering.app.internal.api.Json;
import dev.treering.app.internal.demo.News;
import dev.treering.app.internal.demo.Shop;
import dev.treering.app.testing.Cli;
import dev.treering.app.testing.TestServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every release wrote is still read, and what it offered is still there. */
class ReleasesTest {
  private static final String RELEASES = "dev.treering.app.release.Release#all";

  @TempDir Path scratch;

  @Test
  void noCommandOptionRouteOrFieldIsLost() throws IOException {
    Set<String> now = Surface.of(scratch);
    for (Release release : Release.all()) {
      List<String> lost = new ArrayList<>(Files.readAllLines(release.surface()));
      assertThat(lost).isNotEmpty();
      lost.removeAll(now);
      assertThat(lost).as("what %s had and this build has not", release.version()).isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void itsDataFolderGivesTheSameAnswersBeforeAndAfterCompaction(Release release)
      throws IOException {
    Release.copy(release.data(), scratch);
    List<JsonNode> answers =
        Files.readAllLines(release.answers()).stream().map(Json::parse).toList();
    assertThat(answers).isNotEmpty();
    Cli cli = Cli.on(scratch);
    answers.forEach(answer -> Answers.check(cli, answer));
    try (TestServer server = TestServer.start(scratch)) {
      cli.run("compact", "--server", server.url()).succeeded();
      answers.forEach(answer -> Answers.check(cli, answer));
    }
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void itsDataFolderGoesOnWithItsXidsRulesAndSubscriptions(Release release) throws IOException {
    Release.copy(release.data(), scratch);
    Cli cli = Cli.on(scratch);
    List<JsonNode> before = cli.run("alerts", "--json").rows();
    String lastAlert = before.get(before.size() - 1).get("id").asText();

    String shop = cli.run("get", Shop.URL).out().replace("699.00", "499.00");
    cli.pipe(shop, "put", Shop.URL, "-").succeeded();
    String news = cli.run("get", News.URL).out().replace("Mar 2025", "Apr 2025");
    assertThat(cli.pipe(news, "put", News.URL, "-").out()).contains("no change of content");

    assertThat(cli.run("alerts", "--after", lastAlert, "--json").rows())
        .extracting(alert -> alert.get("subscription").asText())
        .containsExactly("cheaper");
    assertThat(cli.run("history", Shop.URL, "product[@sku='L-35']/price").out())
        .containsSubsequence("799.00", "649.00", "499.00");
    assertThat(cli.run("search", "otters", "--at", "2025-03-04").out()).contains(News.URL);
    cli.run("verify").succeeded();
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void itsDeltasApplyBothWaysInBothForms(Release release) throws IOException {
    try (Stream<Path> folders = Files.list(release.deltas())) {
      assertThat(folders.toList()).isNotEmpty().allSatisfy(ReleasesTest::applyBothWays);
    }
  }

  private static void applyBothWays(Path folder) {
    Path old = folder.resolve("old");
    Path next = folder.resolve("new");
    for (Path delta : List.of(folder.resolve("delta.xml"), folder.resolve("delta.bin"))) {
      assertThat(next).hasBinaryContent(Cli.PLAIN.run("patch", old, delta).succeeded().bytes());
      assertThat(old)
          .hasBinaryContent(Cli.PLAIN.run("patch", next, delta, "--reverse").succeeded().bytes());
    }
  }
}
