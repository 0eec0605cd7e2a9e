package dev.treering.app.internal.diff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.treering.app.internal.Main;
import dev.treering.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sets git up as docs/diff.md says, with this build's classes standing for the launcher. */
class GitDiffDriverTest {
  @TempDir Path repository;

  @Test
  void gitShowsChangedRenamedAddedAndBrokenFiles() throws Exception {
    String treering =
        "'%s/bin/java' -XX:TieredStopAtLevel=1 %s"
            .formatted(System.getProperty("java.home"), Main.class.getName());
    git("init", "-q");
    git("config", "diff.treering.command", treering + " diff --git --");
    write(".gitattributes", "*.xml diff=treering\n");
    String filler = "<same>a line that stays</same>\n".repeat(20);
    write("-a shop.xml", "<shop><price>7</price></shop>\n");
    write("broken.xml", "<a/>\n");
    write("before.xml", "<r>\n" + filler + "<v>1</v></r>\n");
    git("add", ".");
    git("-c", "user.name=Test", "-c", "user.email=test@example.org", "commit", "-qm", "First");

    write("-a shop.xml", "<shop>\n  <price>6</price>\n</shop>\n");
    write("broken.xml", "<a><b></a>\n");
    write("created.xml", "<fresh/>\n");
    Files.delete(repository.resolve("before.xml"));
    write("after.xml", "<r>\n" + filler + "<v>2</v></r>\n");
    git("add", "-A");

    assertThat(git("diff", "--cached", "-M"))
        .contains("+++ b/-a shop.xml\nupdate /shop/price  (line 2)\n  - 7\n  + 6\n")
        .contains("--- a/before.xml\n+++ b/after.xml\nupdate /r/v")
        .contains("comparing lines instead", "-<a/>\n+<a><b></a>\n")
        .contains("--- /dev/null\n+++ b/created.xml\n@@ -0,0 +1,1 @@\n+<fresh/>\n");
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(repository.resolve(name), text);
  }

  private String git(String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(Tools.require("git").toString()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(repository.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
    builder.environment().put("GIT_CONFIG_GLOBAL", "/dev/null");
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
