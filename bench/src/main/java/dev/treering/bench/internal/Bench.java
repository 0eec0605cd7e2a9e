package dev.treering.bench.internal;

import dev.treering.bench.internal.alerter.SubscriptionScale;
import dev.treering.bench.internal.algorithms.AlgorithmTable;
import dev.treering.bench.internal.diff.HeapBenchmark;
import dev.treering.bench.internal.diff.QualityBenchmark;
import dev.treering.bench.internal.diff.ReadingBenchmark;
import dev.treering.bench.internal.diff.ScalingBenchmark;
import dev.treering.bench.internal.diff.SimulatorBenchmark;
import dev.treering.bench.internal.diff.SizesBenchmark;
import dev.treering.bench.internal.diff.SpeedBenchmark;
import dev.treering.bench.internal.diff.StartupBenchmark;
import dev.treering.bench.internal.ingest.ImportTime;
import dev.treering.bench.internal.ingest.ServeHeap;
import dev.treering.bench.internal.ingest.TopicRate;
import dev.treering.bench.internal.query.HistoryBenchmark;
import dev.treering.bench.internal.query.SearchBenchmark;
import dev.treering.bench.internal.warehouse.NextVersion;
import dev.treering.bench.internal.warehouse.Rebuild;
import dev.treering.bench.internal.warehouse.Size;
import dev.treering.bench.internal.warehouse.WriteRate;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Runs the named benchmarks, or all. Exits 1 if one misses a target. */
public final class Bench {
  private Bench() {}

  private static List<Benchmark> benchmarks() {
    List<Benchmark> all = new ArrayList<>();
    // The diff.
    all.add(new AlgorithmTable());
    all.add(new QualityBenchmark());
    all.add(new SimulatorBenchmark());
    all.add(new ReadingBenchmark());
    all.add(new SpeedBenchmark());
    all.add(new StartupBenchmark());
    all.add(new ScalingBenchmark());
    all.add(new HeapBenchmark());
    all.add(new SizesBenchmark());

    // The warehouse.
    all.add(new NextVersion());
    all.add(new WriteRate());
    all.add(new Size());
    all.add(new Rebuild());

    // The ways in.
    all.add(new ImportTime());
    all.add(new TopicRate());
    all.add(new ServeHeap());

    // Alerts and queries.
    all.add(new HistoryBenchmark());
    all.add(new SearchBenchmark());
    all.add(new SubscriptionScale());

    return all;
  }

  /** Returns the root of the checkout, which {@code bench/run} names. */
  static Path root() {
    return Path.of(System.getProperty("treering.root", "")).toAbsolutePath();
  }

  /** Takes {@code [--list] [--smoke] [NAME...]}. */
  public static void main(String[] args) throws Exception {
    List<Benchmark> all = benchmarks();
    List<String> names = new ArrayList<>(List.of(args));
    if (names.remove("--list") || names.remove("--help")) {
      System.out.println("usage: bench/run [--smoke] [NAME...]");
      all.forEach(each -> System.out.printf("  %-16s %s%n", each.name(), each.description()));
      return;
    }
    boolean smoke = names.remove("--smoke");
    List<Benchmark> chosen = names.isEmpty() ? all : new ArrayList<>();
    for (String name : names) {
      Optional<Benchmark> named = all.stream().filter(each -> each.name().equals(name)).findAny();
      if (named.isEmpty()) {
        System.err.println("There is no benchmark named " + name + "; --list names them.");
        System.exit(2);
      }
      chosen.add(named.orElseThrow());
    }
    boolean allMet = true;
    for (Benchmark benchmark : chosen) {
      try (Run run = new Run(benchmark, root(), smoke)) {
        benchmark.measure(run);
        allMet &= run.metItsTargets();
      }
    }
    System.exit(allMet ? 0 : 1);
  }
}
