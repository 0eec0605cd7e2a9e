package dev.treering.bench.internal.warehouse;

import dev.treering.diff.ReadOptions;
import dev.treering.warehouse.internal.Core;
import dev.treering.warehouse.internal.write.Crawl;
import dev.treering.warehouse.internal.write.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.stream.Stream;

/** What the warehouse benchmarks do alike. */
final class Stores {
  private static final Instant START = Instant.parse("2020-01-01T00:00:00Z");

  private Stores() {}

  /** Returns the time of a document's n-th crawl. */
  static Instant time(int crawl) {
    return START.plusSeconds(3600L * crawl);
  }

  static Crawl crawl(String url, int crawl, byte[] bytes) {
    return Crawl.body(url, time(crawl), bytes, ReadOptions.DEFAULT);
  }

  /** A benchmark whose versions were set aside would look fast and small. */
  static void requireNoneRejected(Core core) {
    long rejected = core.counters().count(Outcome.Status.REJECTED);
    if (rejected > 0) {
      throw new IllegalStateException(rejected + " versions were set aside");
    }
  }

  /** Returns the length of every file under a folder. */
  static long bytes(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).mapToLong(file -> file.toFile().length()).sum();
    }
  }
}
