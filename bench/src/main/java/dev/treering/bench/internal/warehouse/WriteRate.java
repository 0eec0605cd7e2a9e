package dev.treering.bench.internal.warehouse;

import dev.treering.bench.internal.Benchmark;
import dev.treering.bench.internal.Run;
import dev.treering.bench.internal.Table;
import dev.treering.bench.internal.Timing;
import dev.treering.bench.internal.simulator.Catalogue;
import dev.treering.warehouse.internal.Core;
import dev.treering.warehouse.internal.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;

/** The write path beside the baseline with no Kafka in front, which shows the cost of the diff. */
public final class WriteRate implements Benchmark {
  private static final int BYTES = 20_000;
  private static final int VERSIONS = 10;

  /** Every URL has its own history in the warehouse, but the input need not fill the heap. */
  private static final int DISTINCT_HISTORIES = 500;

  @FunctionalInterface
  private interface Sink {
    CompletableFuture<?> submit(String url, int crawl, byte[] bytes);
  }

  @Override
  public String name() {
    return "write-rate";
  }

  @Override
  public String description() {
    return "10,000 documents of 20 KB, crawled 10 times, from memory to durable store";
  }

  @Override
  public void measure(Run run) throws Exception {
    int documents = run.isSmoke() ? 500 : 10_000;
    byte[][][] histories = histories();
    ours(run.scratch(), histories, documents / 5);
    baseline(run.scratch(), histories, documents / 5);
    Path baselineFolder = run.scratch();
    Path ourFolder = run.scratch();
    double baseline = documents * VERSIONS * 1e9 / baseline(baselineFolder, histories, documents);
    double ours = documents * VERSIONS * 1e9 / ours(ourFolder, histories, documents);
    Table table = new Table("warehouse", "versions a second", "MB on disk");
    table.row("baseline: parse, and write whole", baseline, Stores.bytes(baselineFolder) / 1e6);
    table.row("Treering", ours, Stores.bytes(ourFolder) / 1e6);
    run.say(table);
    run.atLeast("throughput / the baseline's", ours / baseline, 1);
  }

  private static double ours(Path folder, byte[][][] histories, int documents) throws Exception {
    try (Core core = Core.open(folder, Settings.DEFAULT)) {
      Sink sink = (url, crawl, bytes) -> core.submit(Stores.crawl(url, crawl, bytes));
      double nanos = Timing.once(() -> crawl(sink, histories, documents));
      Stores.requireNoneRejected(core);
      return nanos;
    }
  }

  private static double baseline(Path folder, byte[][][] histories, int documents)
      throws Exception {
    try (BaselineWarehouse baseline = new BaselineWarehouse(folder)) {
      Sink sink = (url, crawl, bytes) -> baseline.submit(url, Stores.time(crawl), bytes);
      return Timing.once(() -> crawl(sink, histories, documents));
    }
  }

  /** Visits every document before any is crawled again, which is the hardest order for a cache. */
  private static int crawl(Sink sink, byte[][][] histories, int documents) {
    List<CompletableFuture<?>> durable = new ArrayList<>();
    for (int crawl = 0; crawl < VERSIONS; crawl++) {
      for (int document = 0; document < documents; document++) {
        byte[] bytes = histories[document % histories.length][crawl].clone();
        durable.add(sink.submit("https://bench.example/" + document + ".xml", crawl, bytes));
      }
    }
    durable.forEach(CompletableFuture::join);
    return durable.size();
  }

  private static byte[][][] histories() {
    SplittableRandom random = new SplittableRandom(1);
    byte[][][] histories = new byte[DISTINCT_HISTORIES][VERSIONS][];
    for (byte[][] history : histories) {
      history[0] = Catalogue.ofSize(BYTES, random.nextLong());
      for (int i = 1; i < VERSIONS; i++) {
        history[i] = FewEdits.next(history[i - 1], random);
      }
    }
    return histories;
  }
}
