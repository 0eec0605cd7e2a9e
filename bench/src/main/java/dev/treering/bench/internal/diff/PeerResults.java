package dev.treering.bench.internal.diff;

import dev.treering.bench.internal.History.Pair;
import dev.treering.bench.internal.diff.Tool.Result;
import dev.treering.diff.internal.tree.Checksum;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.Properties;

/** The peers' counts and sizes, kept between runs by the pair's checksums. Times are never kept. */
final class PeerResults implements AutoCloseable {
  static final Duration LIMIT = Duration.ofSeconds(20);

  private final Path file;
  private final Properties known = new Properties();

  PeerResults(Path file) throws IOException {
    this.file = file;
    if (Files.exists(file)) {
      try (Reader in = Files.newBufferedReader(file)) {
        known.load(in);
      }
    }
  }

  /** Returns a peer's result, or nothing if it passes the limit. */
  Optional<Result> of(Tool peer, Pair pair) throws Exception {
    String key = peer.name() + "/" + Checksum.of(pair.old()) + "/" + Checksum.of(pair.next());
    if (!known.containsKey(key)) {
      try {
        Result result = peer.compare(pair, new Deadline(LIMIT));
        known.setProperty(key, result.operations() + " " + result.bytes());
      } catch (Deadline.Passed e) {
        known.setProperty(key, "");
      }
    }
    String[] numbers = known.getProperty(key, "").split(" ", -1);
    return numbers.length < 2
        ? Optional.empty()
        : Optional.of(new Result(Long.parseLong(numbers[0]), Long.parseLong(numbers[1])));
  }

  @Override
  public void close() throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      known.store(out, "Operations and bytes; delete this file to run the peers again.");
    }
  }
}
