package dev.treering.bench.internal.warehouse;

import dev.treering.bench.internal.BareParse;
import dev.treering.bench.internal.Benchmark;
import dev.treering.bench.internal.History;
import dev.treering.bench.internal.Run;
import dev.treering.bench.internal.Table;
import dev.treering.bench.internal.Timing;
import dev.treering.bench.internal.simulator.Catalogue;
import dev.treering.warehouse.internal.Core;
import dev.treering.warehouse.internal.Settings;
import dev.treering.warehouse.internal.write.Crawl;
import dev.treering.warehouse.internal.write.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** Times one put, from the call until it is durable, beside a bare pass over the same bytes. */
public final class NextVersion implements Benchmark {
  private static final int LARGE = 500_000;
  private static final int FEW_CHANGES = 20;

  private record Step(double storing, double parsing) {}

  private int documents;

  @Override
  public String name() {
    return "next-version";
  }

  @Override
  public String description() {
    return "storing the next version of a large document that changed in a few places";
  }

  @Override
  public void measure(Run run) throws Exception {
    Map<String, List<byte[]>> histories = histories();
    Duration budget = Duration.ofSeconds(run.isSmoke() ? 0 : 4);
    Table table = new Table("history", "KB", "bare pass, ms", "stored and synced, ms", "ratio");
    double worst = 0;
    try (Core core = Core.open(run.scratch(), Settings.DEFAULT)) {
      for (List<byte[]> versions : histories.values()) {
        steps(core, versions, budget);
      }
      for (Map.Entry<String, List<byte[]>> history : histories.entrySet()) {
        List<byte[]> versions = history.getValue();
        List<Step> steps = steps(core, versions, budget);
        double ratio = Timing.median(steps.stream().map(s -> s.storing() / s.parsing()).toList());
        table.row(
            history.getKey(),
            versions.get(versions.size() - 1).length / 1000,
            Timing.median(steps.stream().map(Step::parsing).toList()) / 1e6,
            Timing.median(steps.stream().map(Step::storing).toList()) / 1e6,
            ratio);
        worst = Math.max(worst, ratio);
      }
      Stores.requireNoneRejected(core);
      double floor = Timing.median(Duration.ofSeconds(1), () -> core.put(tiny()));
      run.say("Storing and syncing a 4-byte document takes " + Table.number(floor / 1e6) + " ms.");
    }
    run.say("Medians over the versions above 500 KB with at most " + FEW_CHANGES + " changes.");
    run.say(table);
    run.atMost("next version / bare pass, in the slowest history", worst, 1);
  }

  private Crawl tiny() {
    return Stores.crawl("https://bench.example/" + documents++, 0, new byte[] {'<', 'a', '/', '>'});
  }

  /** Stores a history under new URLs until the time is up. */
  private List<Step> steps(Core core, List<byte[]> versions, Duration budget) throws Exception {
    List<Step> steps = new ArrayList<>();
    long end = System.nanoTime() + budget.toNanos();
    do {
      String url = "https://bench.example/" + documents++;
      for (int i = 0; i < versions.size(); i++) {
        byte[] bytes = versions.get(i);
        Crawl crawl = Stores.crawl(url, i, bytes);
        double parsing = Timing.once(() -> BareParse.pass(bytes));
        long start = System.nanoTime();
        Outcome outcome = core.put(crawl);
        double storing = (double) (System.nanoTime() - start);
        var version = outcome.version();
        if (i > 0
            && outcome.isNewVersion()
            && version != null
            && version.counts().total() <= FEW_CHANGES) {
          steps.add(new Step(storing, parsing));
        }
      }
    } while (System.nanoTime() < end);
    return steps;
  }

  private static Map<String, List<byte[]>> histories() throws IOException {
    Map<String, List<byte[]>> histories = new LinkedHashMap<>();
    for (History history : History.xml()) {
      List<byte[]> large = new ArrayList<>();
      for (Path file : history.versions()) {
        if (Files.size(file) > LARGE) {
          large.add(Files.readAllBytes(file));
        }
      }
      if (large.size() > 1) {
        histories.put(history.name(), large);
      }
    }
    SplittableRandom random = new SplittableRandom(1);
    for (int size : List.of(600_000, 5_000_000)) {
      List<byte[]> versions = new ArrayList<>(List.of(Catalogue.ofSize(size, 1)));
      while (versions.size() < 20) {
        versions.add(FewEdits.next(versions.get(versions.size() - 1), random));
      }
      histories.put("catalogue of " + size / 1000 + " KB", versions);
    }
    return histories;
  }
}
