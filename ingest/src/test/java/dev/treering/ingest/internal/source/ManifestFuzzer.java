package dev.treering.ingest.internal.source;

import dev.treering.diff.TreeringException;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;

/** A Jazzer target: any bytes give whole rows in order, or an error meant for the user. */
public final class ManifestFuzzer {
  private static final SourceOptions OPTIONS =
      SourceOptions.defaults(
          1 << 20, Clock.fixed(Instant.parse("2025-06-01T00:00:00Z"), ZoneOffset.UTC), line -> {});

  private ManifestFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    DatedPath.of(new String(input, 0, Math.min(input.length, 60), StandardCharsets.UTF_8));
    try {
      long line = 0;
      for (Manifest.Entry entry : Manifest.parse(input, OPTIONS)) {
        if (entry.url().isEmpty() || entry.file().isEmpty() || entry.line() <= line) {
          throw new AssertionError("not a whole row, in order: " + entry);
        }
        line = entry.line();
        // The store keeps milliseconds in a long.
        var unused = entry.time().toEpochMilli();
      }
    } catch (TreeringException refused) {
      if (String.valueOf(refused.getMessage()).isBlank()) {
        throw new AssertionError("a refusal has a cause", refused);
      }
    }
  }
}
