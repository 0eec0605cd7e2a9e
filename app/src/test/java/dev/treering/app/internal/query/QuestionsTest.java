package dev.treering.app.internal.query;

import static org.assertj.core.api.Assertions.assertThat;

import dev.treering.app.testing.Cli;
import dev.treering.app.testing.TestServer;
import dev.treering.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs each command of docs/questions.md, and compares what it prints with what the page shows. */
class QuestionsTest {
  private static final Pattern BLOCK = Pattern.compile("(?s)```console\n\\$ treering (.*?)```");
  private static final String WORD = "(?:'[^']*+'|\"[^\"]*+\"|[^\\s'\"\\\\]++)++";
  private static final Pattern COMMAND = Pattern.compile("(?:" + WORD + "| |\\\\\n)++\n");

  @Test
  void everyCommandPrintsWhatThePageShows(@TempDir Path data) throws Exception {
    Path root = SharedData.projectRoot();
    List<MatchResult> blocks =
        BLOCK.matcher(Files.readString(root.resolve("docs/questions.md"))).results().toList();
    assertThat(blocks).hasSizeGreaterThan(10);
    Cli cli = Cli.on(data);
    cli.run("import", root.resolve("docs/examples/manifest.tsv")).succeeded();
    try (TestServer server = TestServer.start(data)) {
      assertThat(server.url()).isNotEmpty();
      for (MatchResult block : blocks) {
        check(cli, block.group(1));
      }
    }
    // Without a server, commands open the folder themselves.
    for (MatchResult block : blocks.subList(0, 3)) {
      check(cli, block.group(1));
    }
  }

  private static void check(Cli cli, String block) throws IOException {
    String command = COMMAND.matcher(block).results().findFirst().orElseThrow().group();
    List<String> words = new ArrayList<>();
    Pattern.compile(WORD)
        .matcher(command)
        .results()
        .forEach(word -> words.add(word.group().replaceAll("'([^']*)'|\"([^\"]*)\"", "$1$2")));
    String printed = cli.run(words.toArray()).succeeded().out();
    assertThat(withoutSizes(printed))
        .as(command)
        .isEqualToNormalizingNewlines(withoutSizes(block.substring(command.length())));
  }

  /** How much the store takes is no part of what the page teaches. */
  private static String withoutSizes(String text) {
    return text.replaceAll("stored in .*", "stored in").strip();
  }
}
