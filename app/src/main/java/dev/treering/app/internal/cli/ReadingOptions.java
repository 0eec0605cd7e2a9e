package dev.treering.app.internal.cli;

import dev.treering.diff.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that reads documents. */
public final class ReadingOptions {
  @Option(names = "--strict", description = "Refuse near-XML instead of repairing it.")
  private boolean strict;

  @Option(
      names = "--max-size",
      paramLabel = "SIZE",
      description = "The largest document to read (default: 256MB).")
  private @Nullable String maxSize;

  @Option(
      names = "--max-depth",
      paramLabel = "N",
      description = "The deepest nesting to read (default: 10000).")
  private @Nullable Integer maxDepth;

  public ReadOptions readOptions() {
    ReadOptions options = ReadOptions.DEFAULT.withStrict(strict);
    if (maxSize != null) {
      options = options.withMaxBytes(Sizes.parse(maxSize));
    }
    return maxDepth == null ? options : options.withMaxDepth(maxDepth);
  }
}
