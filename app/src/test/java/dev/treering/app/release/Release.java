package dev.treering.app.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.treering.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What one release wrote and offered, as {@link ReleaseWriter} recorded it. */
record Release(String version) {
  static List<Release> all() throws IOException {
    try (Stream<Path> folders = Files.list(home())) {
      List<Release> all =
          folders
              .filter(Files::isDirectory)
              .sorted()
              .map(folder -> new Release(folder.getFileName().toString()))
              .toList();
      assertThat(all).isNotEmpty();
      return all;
    }
  }

  Path folder() {
    return home().resolve(version);
  }

  /** A data folder. Opening one writes to it, so only a copy is ever opened. */
  Path data() {
    return folder().resolve("data");
  }

  /** Deltas in both forms. */
  Path deltas() {
    return folder().resolve("deltas");
  }

  /** Commands, and what each answered about the data folder. */
  Path answers() {
    return folder().resolve("answers.jsonl");
  }

  /** The lines of {@link Surface}. */
  Path surface() {
    return folder().resolve("surface.txt");
  }

  static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> tree = Files.walk(from)) {
      for (Path file : tree.filter(Files::isRegularFile).toList()) {
        Path copy = to.resolve(from.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
  }

  private static Path home() {
    return SharedData.projectRoot().resolve("app/src/test/releases");
  }
}
