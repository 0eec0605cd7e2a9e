package dev.treering.bench.internal.warehouse;

import dev.treering.bench.internal.BareParse;
import dev.treering.bench.internal.Benchmark;
import dev.treering.bench.internal.Run;
import dev.treering.bench.internal.Table;
import dev.treering.bench.internal.Timing;
import dev.treering.bench.internal.simulator.Catalogue;
import dev.treering.query.internal.past.History;
import dev.treering.query.internal.past.Past;
import dev.treering.warehouse.internal.Core;
import dev.treering.warehouse.internal.Settings;
import dev.treering.warehouse.internal.upkeep.Compaction;
import dev.treering.warehouse.internal.write.Outcome;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

/** Times rebuilding versions from all over a long history, each from a snapshot of its own. */
public final class Rebuild implements Benchmark {
  private static final String URL = "https://bench.example/catalogue.xml";
  private static final int BYTES = 600_000;
  private static final int STRIDE = 23;
  private static final int ROUNDS = 6;

  @Override
  public String name() {
    return "rebuild";
  }

  @Override
  public String description() {
    return "rebuilding any of 10,000 versions of a 600 KB document";
  }

  @Override
  public void measure(Run run) throws Exception {
    int versions = run.isSmoke() ? 1000 : 10_000;
    Path folder = run.scratch();
    try (Core core = Core.open(folder, Settings.DEFAULT)) {
      SplittableRandom random = new SplittableRandom(1);
      byte[] bytes = Catalogue.ofSize(BYTES, 1);
      CompletableFuture<Outcome> last = core.submit(Stores.crawl(URL, 0, bytes));
      for (int i = 1; i < versions; i++) {
        bytes = FewEdits.next(bytes, random);
        last = core.submit(Stores.crawl(URL, i, bytes));
      }
      last.join();
      Stores.requireNoneRejected(core);
    }
    Table table = new Table("store", "KB on disk", "median / bare pass", "slowest / bare pass");
    try (Core core = Core.open(folder, Settings.DEFAULT)) {
      List<Double> loose = ratios(core, versions);
      table.row(
          "as written", Stores.bytes(folder) / 1000, Timing.median(loose), Collections.max(loose));
      Compaction.run(core);
      List<Double> packed = ratios(core, versions);
      table.row(
          "compacted", Stores.bytes(folder) / 1000, Timing.median(packed), Collections.max(packed));
      run.say(
          "Every "
              + STRIDE
              + "rd version, by the best of "
              + ROUNDS
              + " rebuilds and as many passes.");
      run.say(table);
      run.atMost(
          "slowest rebuild / bare pass",
          Math.max(Collections.max(loose), Collections.max(packed)),
          3);
    }
  }

  private static List<Double> ratios(Core core, int versions) throws Exception {
    int count = (versions + STRIDE - 1) / STRIDE;
    double[] rebuilding = new double[count];
    double[] parsing = new double[count];
    Arrays.fill(rebuilding, Double.MAX_VALUE);
    Arrays.fill(parsing, Double.MAX_VALUE);
    for (int round = 0; round < ROUNDS; round++) {
      for (int i = 0; i < count; i++) {
        long start = System.nanoTime();
        byte[] bytes = rebuild(core, i * STRIDE + 1);
        rebuilding[i] = Math.min(rebuilding[i], (double) (System.nanoTime() - start));
        parsing[i] = Math.min(parsing[i], Timing.once(() -> BareParse.pass(bytes)));
      }
    }
    return IntStream.range(0, count).mapToObj(i -> rebuilding[i] / parsing[i]).toList();
  }

  private static byte[] rebuild(Core core, int number) {
    try (Past past = core.past()) {
      History history = past.document(URL);
      return history.bytes(history.version(number));
    }
  }
}
