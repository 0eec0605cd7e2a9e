package dev.treering.warehouse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.treering.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryManualTest {
  private static final Pattern PROGRAM_AND_OUTPUT =
      Pattern.compile("(?s)```java\n(.*?)```\\s+```text\n(.*?)```");

  @Test
  void eachProgramCompilesAndPrintsWhatTheManualSays(@TempDir Path folder)
      throws IOException, InterruptedException {
    String manual = Files.readString(SharedData.projectRoot().resolve("docs/library.md"));
    List<MatchResult> examples = PROGRAM_AND_OUTPUT.matcher(manual).results().toList();
    assertThat(examples).isNotEmpty().hasSize(manual.split("```java").length - 1);
    for (MatchResult example : examples) {
      Files.writeString(folder.resolve("Example.java"), example.group(1));
      Path errors = folder.resolve("errors");
      Process java =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-XX:TieredStopAtLevel=1",
                  "-cp",
                  System.getProperty("java.class.path"),
                  "Example.java")
              .directory(folder.toFile())
              .redirectError(errors.toFile())
              .start();
      byte[] output = java.getInputStream().readAllBytes();
      assertThat(java.waitFor()).as(Files.readString(errors)).isZero();
      assertThat(output).asString().isEqualTo(example.group(2));
    }
  }
}
