package dev.treering.app.internal.demo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.treering.app.testing.Program;
import dev.treering.app.testing.Transcript;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoTest {
  @Test
  void showsAlertsADiffAndAPastVersionAndLeavesNothingBehind(@TempDir Path scratch)
      throws Exception {
    Path temporary = Files.createDirectory(scratch.resolve("tmp"));
    try (Program demo = Program.start(scratch, List.of("-Djava.io.tmpdir=" + temporary), "demo")) {
      assertThat(demo.awaitExit()).as(demo.err()).isZero();
      assertThat(demo.err()).isEmpty();
      assertThat(demo.out())
          .containsSubsequence(
              "treering subscribe headlines",
              "Old oak on the green",
              "649.00",
              "treering changes",
              "C-07",
              "<price>789.00</price>",
              "What to try next");
      String excerpts = Transcript.in("README.md").get(0).output();
      assertThat(demo.out()).containsSubsequence(excerpts.split("(?m)^\\.\\.\\.\n"));
      assertThat(demo.out().lines().filter(line -> line.startsWith("headlines:"))).hasSize(5);
      assertThat(demo.out().lines().filter(line -> line.startsWith("cheaper:"))).hasSize(3);
    }
    assertThat(temporary).isEmptyDirectory();
  }
}
