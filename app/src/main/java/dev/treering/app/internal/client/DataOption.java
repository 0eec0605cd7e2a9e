package dev.treering.app.internal.client;

import dev.treering.app.internal.cli.Console;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that names the data folder. */
public final class DataOption {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The warehouse's folder (or TREERING_DATA; default: ./treering-data).")
  private @Nullable Path path;

  public DataFolder folder(Console console) {
    return new DataFolder(
        path != null
            ? path
            : Path.of(
                Objects.requireNonNullElse(console.variable("TREERING_DATA"), "treering-data")));
  }

  boolean isGiven() {
    return path != null;
  }
}
