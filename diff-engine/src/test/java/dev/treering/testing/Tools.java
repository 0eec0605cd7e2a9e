package dev.treering.testing;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;

/** Programs that some tests drive. Without one a test is skipped, except in CI, where it fails. */
public final class Tools {
  private Tools() {}

  /** Finds a program on the PATH. */
  public static Path require(String program) {
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .map(folder -> Path.of(folder, program))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseGet(() -> missing(program + " is not installed"));
  }

  static <T> T missing(String what) {
    if (System.getenv("CI") != null) {
      return Assertions.fail(what + ", and CI runs every test");
    }
    System.err.println("Skipping a test: " + what);
    return Assumptions.abort(what);
  }
}
