package dev.treering.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.treering.app.testing.Cli;
import dev.treering.app.testing.Program;
import dev.treering.app.testing.Transcript;
import dev.treering.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the README's commands in order, and compares what they print with what it shows. DemoTest
 * does so for the demo.
 */
class ReadmeTest {
  private static final Path ROOT = SharedData.projectRoot();

  @Test
  void everyCommandPrintsWhatTheReadmeShows(@TempDir Path scratch) throws IOException {
    List<Transcript> steps = Transcript.in("README.md");
    assertThat(steps).hasSizeGreaterThan(5).allMatch(s -> s.words().get(0).equals("./treering"));
    assertThat(steps.subList(0, 2))
        .extracting(step -> String.join(" ", step.words()))
        .containsExactly("./treering demo", "./treering serve");

    Cli cli = Cli.on(scratch.resolve("treering-data"));
    try (Program server =
        Program.start(scratch, List.of(), "serve", "--port", 0, "--kafka-port", 0)) {
      server.awaitOutput("topic \\S+\n");
      assertThat(withoutPorts(server.out())).isEqualTo(withoutPorts(steps.get(1).output()));
      for (Transcript step : steps.subList(2, steps.size())) {
        // What was fed to the topic is stored a moment later.
        await()
            .pollInSameThread()
            .atMost(Duration.ofMinutes(1))
            .untilAsserted(() -> check(cli, step));
      }
      assertThat(server.err()).isEmpty();
    }
  }

  @Test
  void everyPageOfTheManualIsListed() throws IOException {
    String readme = Files.readString(ROOT.resolve("README.md"));
    try (Stream<Path> files = Files.list(ROOT.resolve("docs"))) {
      assertThat(files.map(file -> file.getFileName().toString()).filter(n -> n.endsWith(".md")))
          .isNotEmpty()
          .allMatch(page -> readme.contains("(docs/" + page + ")"));
    }
  }

  private static void check(Cli cli, Transcript step) {
    Object[] arguments =
        Stream.of(step.arguments())
            .map(word -> word.toString().startsWith("docs/") ? ROOT.resolve(word.toString()) : word)
            .toArray();
    assertThat(withoutPorts(cli.run(arguments).succeeded().out()))
        .as("%s", step.words())
        .isEqualTo(withoutPorts(step.output()));
  }

  private static String withoutPorts(String text) {
    return text.replaceAll("127\\.0\\.0\\.1:\\d+", "127.0.0.1");
  }
}
