package dev.treering.bench.internal.query;

import dev.treering.bench.internal.Benchmark;
import dev.treering.bench.internal.History;
import dev.treering.bench.internal.Run;
import dev.treering.bench.internal.Table;
import dev.treering.bench.internal.Timing;
import dev.treering.diff.ReadOptions;
import dev.treering.query.Search;
import dev.treering.query.SearchHit;
import dev.treering.warehouse.internal.Core;
import dev.treering.warehouse.internal.Settings;
import dev.treering.warehouse.internal.write.Crawl;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** The search index over the shared histories: its size, its upkeep, and its cost to ingest. */
public final class SearchBenchmark implements Benchmark {
  private static final Instant START = Instant.parse("2020-01-01T00:00:00Z");
  private static final Search SEARCH = Search.of("\"memory safety\"").withLimit(20);

  @Override
  public String name() {
    return "search";
  }

  @Override
  public String description() {
    return "the search index's size, the time to build and update it, and what it costs ingest";
  }

  @Override
  public void measure(Run run) throws Exception {
    List<Crawl> earlier = new ArrayList<>();
    List<Crawl> latest = new ArrayList<>();
    long content = 0;
    for (History history : History.xml()) {
      int count = Math.min(history.versions().size(), run.isSmoke() ? 3 : Integer.MAX_VALUE);
      for (int i = 0; i < count; i++) {
        byte[] bytes = Files.readAllBytes(history.versions().get(i));
        content += bytes.length;
        (i == count - 1 ? latest : earlier)
            .add(
                Crawl.body(
                    history.name(), START.plusSeconds(3600L * i), bytes, ReadOptions.DEFAULT));
      }
    }
    // Not counted: whichever ran first would pay for compiling the write path.
    ingest(run, earlier, false);
    List<Double> without = new ArrayList<>();
    List<Double> with = new ArrayList<>();
    for (int round = 0; round < (run.isSmoke() ? 1 : 4); round++) {
      without.add(ingest(run, earlier, false));
      with.add(ingest(run, earlier, true));
    }
    Table table = new Table("what", "figure");
    table.row("versions, MB", content / 1e6);
    table.row("ingest with no index, ms", Timing.median(without) / 1e6);
    table.row("ingest with the index open, ms", Timing.median(with) / 1e6);
    Path folder = run.scratch();
    try (Core core = Core.open(folder, Settings.DEFAULT)) {
      store(core, earlier);
      table.row("first search, which builds the index, ms", Timing.once(() -> search(core)) / 1e6);
      store(core, latest);
      table.row(
          "search after a new version of each document, ms", Timing.once(() -> search(core)) / 1e6);
      table.row("search, ms", Timing.median(Duration.ofSeconds(1), () -> search(core)) / 1e6);
    }
    table.row("index, MB", size(folder.resolve("search")) / 1e6);
    run.say(table);
    run.atMost(
        "ingest with the index open, against without",
        Timing.median(with) / Timing.median(without),
        1.1);
  }

  private static double ingest(Run run, List<Crawl> crawls, boolean indexed) throws Exception {
    try (Core core = Core.open(run.scratch(), Settings.DEFAULT)) {
      if (indexed) {
        search(core);
      }
      return Timing.once(() -> store(core, crawls));
    }
  }

  private static int store(Core core, List<Crawl> crawls) {
    crawls.stream().map(core::submit).toList().forEach(CompletableFuture::join);
    return crawls.size();
  }

  private static int search(Core core) {
    List<SearchHit> hits = new ArrayList<>();
    core.queries().search(SEARCH, hits::add);
    return hits.size();
  }

  private static long size(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.mapToLong(file -> file.toFile().length()).sum();
    }
  }
}
