package dev.treering.bench.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** One benchmark's run: its scratch space, and its report, printed and kept in target/bench. */
public final class Run implements AutoCloseable {
  private final Path root;
  private final Path results;
  private final Path scratch;
  private final String name;
  private final boolean smoke;
  private final StringBuilder report = new StringBuilder();
  private boolean metItsTargets = true;

  Run(Benchmark benchmark, Path root, boolean smoke) throws IOException {
    this.root = root;
    this.name = benchmark.name();
    this.smoke = smoke;
    this.results = Files.createDirectories(root.resolve("target/bench"));
    this.scratch = Files.createTempDirectory(results, name);
    say("## " + name + ": " + benchmark.description() + (smoke ? " (smoke run)" : ""));
  }

  /** Returns whether to use small inputs, which show only that the benchmark works. */
  public boolean isSmoke() {
    return smoke;
  }

  /** Returns the {@code treering} launcher. */
  public Path launcher() {
    return root.resolve("treering");
  }

  /** Returns a new empty folder, which is removed when the run ends. */
  public Path scratch() throws IOException {
    return Files.createTempDirectory(scratch, "part");
  }

  /** Returns where to keep a file beside the report, such as a plot. */
  public Path result(String file) {
    return results.resolve(file);
  }

  /** Adds a paragraph or a {@link Table} to the report. */
  public void say(Object paragraph) {
    String text = paragraph.toString().stripTrailing() + "\n\n";
    report.append(text);
    System.out.print(text);
  }

  /** Reports a figure that should not exceed a limit. */
  public void atMost(String what, double measured, double limit) {
    target(what, measured, "at most", limit, measured <= limit);
  }

  /** Reports a figure that should reach a limit. */
  public void atLeast(String what, double measured, double limit) {
    target(what, measured, "at least", limit, measured >= limit);
  }

  private void target(String what, double measured, String bound, double limit, boolean met) {
    metItsTargets &= met;
    say(
        "- %s: %s (target: %s %s) %s"
            .formatted(
                what, Table.number(measured), bound, Table.number(limit), met ? "met" : "MISSED"));
  }

  boolean metItsTargets() {
    return metItsTargets;
  }

  @Override
  public void close() throws IOException {
    Files.writeString(result(name + ".md"), report);
    try (Stream<Path> files = Files.walk(scratch)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
