package dev.treering.app.internal.diff;

import static org.assertj.core.api.Assertions.assertThat;

import dev.treering.app.internal.Main;
import dev.treering.app.testing.Cli;
import dev.treering.app.testing.Outcome;
import dev.treering.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MergeCommandTest {
  @TempDir Path folder;

  @Test
  void aConflictExitsOneUnlessItIsSettled() throws IOException {
    Path base = write("base.xml", "<r a='1'>x y</r>");
    Path ours = write("ours.xml", "<r a='2'>X y</r>");
    Path theirs = write("theirs.xml", "<r a='3'>x Y</r>");
    Outcome marked = Cli.PLAIN.run("merge", base, ours, theirs);
    assertThat(marked.exit()).isEqualTo(1);
    assertThat(marked.out()).contains("<treering:ours>2<", "<treering:theirs>3<", "X Y");
    assertThat(marked.err()).contains("conflict (attribute): /r/@a");
    assertThat(Cli.PLAIN.run("merge", base, ours, theirs, "--theirs").succeeded().out())
        .isEqualTo("<r a='3'>X Y</r>");
    assertThat(Cli.PLAIN.run("merge", base, ours, theirs, "--ours", "--theirs").trouble())
        .contains("not both");
  }

  @Test
  void aBrokenInputLeavesTheOutputAlone() throws IOException {
    Path base = write("base.xml", "<r/>");
    Path ours = write("ours.xml", "<r>mine</r>");
    assertThat(Cli.PLAIN.run("merge", base, ours, write("theirs.xml", "<r>"), "-o", ours).trouble())
        .contains("theirs", "truncated");
    assertThat(ours).hasContent("<r>mine</r>");
  }

  @Test
  void gitMergesWithTheDriverWhatItCannotMergeByLines() throws Exception {
    String form = "<shop>\n  <item price='%s' stock='%s'/>\n</shop>\n";
    assertThat(git("init", "-b", "main")).isZero();
    commit(form.formatted(5, 1));
    assertThat(git("checkout", "-b", "other")).isZero();
    commit(form.formatted(5, 2));
    assertThat(git("checkout", "main")).isZero();
    commit(form.formatted(6, 1));
    assertThat(git("merge", "--no-edit", "other")).isEqualTo(1);
    assertThat(git("merge", "--abort")).isZero();

    write(".gitattributes", "*.xml merge=treering\n");
    String driver =
        "'%s/bin/java' -XX:TieredStopAtLevel=1 -cp '%s' %s merge %%O %%A %%B --output %%A"
            .formatted(
                System.getProperty("java.home"),
                System.getProperty("java.class.path"),
                Main.class.getName());
    assertThat(git("config", "merge.treering.driver", driver)).isZero();
    assertThat(git("merge", "--no-edit", "other")).isZero();
    assertThat(folder.resolve("shop.xml")).hasContent(form.formatted(6, 2));
  }

  private void commit(String xml) throws Exception {
    write("shop.xml", xml);
    assertThat(git("add", "shop.xml")).isZero();
    assertThat(git("commit", "-m", "Change the shop")).isZero();
  }

  private int git(String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of(Tools.require("git").toString()));
    command.addAll(List.of("-c", "user.name=test", "-c", "user.email=test@example.invalid"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
    builder.environment().put("GIT_CONFIG_GLOBAL", "/dev/null");
    builder.redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD);
    return builder.start().waitFor();
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
