package dev.treering.app.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.treering.app.internal.cli.Action;
import dev.treering.app.testing.Cli;
import dev.treering.app.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine.Command;

class MainTest {
  @Test
  void everyCommandHasASummaryAndAnExampleInItsHelp() {
    String overview = Cli.PLAIN.run("--help").succeeded().out();
    for (Features.Group group : Features.commands()) {
      for (Class<?> type : group.commands()) {
        String name = type.getAnnotation(Command.class).name();
        assertThat(overview).contains("  " + name + " ");
        assertThat(Cli.PLAIN.run(name, "--help").succeeded().out())
            .containsSubsequence("Usage:", "treering " + name, "Examples:", "treering " + name);
      }
    }
  }

  @Test
  void aWrongCommandLineIsOneLineThatSaysWhereToLook() {
    assertThat(Cli.PLAIN.run("lgo").trouble()).contains("no command 'lgo'");
    assertThat(Cli.PLAIN.run("serv").trouble()).contains("did you mean 'serve'");
    assertThat(Cli.PLAIN.run("log").trouble()).contains("URL", "treering log --help");
    assertThat(Cli.PLAIN.run("ls", "--jsn").trouble()).contains("--jsn");
    assertThat(Cli.PLAIN.run("--data", "x", "ls").trouble()).contains("options follow the command");
    assertThat(Cli.PLAIN.run("ls", "--server", "ftp://x").trouble()).contains("not a server's URL");
  }

  @Test
  void argumentsAreTakenAsTheyAre(@TempDir Path folder) throws IOException {
    String atFile = "@" + Files.writeString(folder.resolve("words"), "other words");
    Cli cli = Cli.on(folder.resolve("data"));
    cli.pipe("<a/>", "put", atFile, "-").succeeded();
    cli.pipe("<a/>", "put", "${user.home}", "-").succeeded();
    assertThat(cli.run("ls").out()).contains(atFile, "${user.home}");
  }

  @Test
  void diffLoadsNoneOfTheHeavyLibraries(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("old.xml"), "<a>1</a>");
    Files.writeString(folder.resolve("new.xml"), "<a>2</a>");
    try (Program diff =
        Program.start(folder, List.of("-verbose:class"), "diff", "old.xml", "new.xml")) {
      assertThat(diff.awaitExit()).isEqualTo(Action.FOUND);
      assertThat(diff.out()).contains(" dev.treering.diff.");
      assertThat(diff.out().lines())
          .filteredOn(
              line ->
                  line.matches(
                      ".*] (org.apache.kafka|net.sf.saxon|org.rocksdb|org.eclipse|org.apache.lucene)\\..*"))
          .isEmpty();
    }
  }
}
