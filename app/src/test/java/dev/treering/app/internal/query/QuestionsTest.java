package dev.treering.app.internal.query;

import static org.assertj.core.api.Assertions.assertThat;

import dev.treering.app.testing.Cli;
import dev.treering.app.testing.TestServer;
import dev.treering.app.testing.Transcript;
import dev.treering.testing.SharedData;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs each command of docs/questions.md, and compares what it prints with what the page shows. */
class QuestionsTest {
  @Test
  void everyCommandPrintsWhatThePageShows(@TempDir Path data) throws Exception {
    List<Transcript> questions = Transcript.in("docs/questions.md");
    assertThat(questions).hasSizeGreaterThan(10);
    Cli cli = Cli.on(data);
    cli.run("import", SharedData.projectRoot().resolve("docs/examples/manifest.tsv")).succeeded();
    try (TestServer server = TestServer.start(data)) {
      assertThat(server.url()).isNotEmpty();
      questions.forEach(question -> check(cli, question));
    }
    // Without a server, commands open the folder themselves.
    questions.subList(0, 3).forEach(question -> check(cli, question));
  }

  private static void check(Cli cli, Transcript question) {
    assertThat(withoutSizes(cli.run(question.arguments()).succeeded().out()))
        .as("%s", question.words())
        .isEqualToNormalizingNewlines(withoutSizes(question.output()));
  }

  /** How much the store takes is no part of what the page teaches. */
  private static String withoutSizes(String text) {
    return text.replaceAll("stored in .*", "stored in").strip();
  }
}
