package dev.treering.bench.internal.diff;

import dev.treering.bench.internal.Benchmark;
import dev.treering.bench.internal.History;
import dev.treering.bench.internal.History.Pair;
import dev.treering.bench.internal.Run;
import dev.treering.bench.internal.Table;
import dev.treering.bench.internal.Timing;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The warm two-file diff on real histories, as a multiple of a bare parse of both files. */
public final class SpeedBenchmark implements Benchmark {
  private static final int PAIRS_PER_HISTORY = 5;
  private static final int SMALL_DOCUMENT = 100_000;
  private static final Duration WARM_UP = Duration.ofSeconds(5);
  private static final Duration REPEAT = Duration.ofMillis(50);
  private static final Duration LIMIT = Duration.ofSeconds(2);

  @Override
  public String name() {
    return "diff-speed";
  }

  @Override
  public String description() {
    return "two-file diff, warm, in bare parses of both files, beside every peer";
  }

  @Override
  public void measure(Run run) throws Exception {
    Map<String, List<Pair>> histories = new LinkedHashMap<>();
    for (History history : History.xml()) {
      histories.put(history.name(), history.pairs(run.isSmoke() ? 1 : PAIRS_PER_HISTORY));
    }
    List<Pair> all = histories.values().stream().flatMap(List::stream).toList();
    List<Pair> small = all.stream().filter(pair -> pair.old().length < SMALL_DOCUMENT).toList();
    Tool bare = new BarePass();
    List<Tool> tools =
        List.of(new Treering(), new XmlUnit(), new GumTree(), LineDiff.GNU, LineDiff.GIT);
    if (!run.isSmoke()) {
      warmUp(bare, all, WARM_UP);
      warmUp(tools.get(0), all, WARM_UP.multipliedBy(2));
      warmUp(tools.get(1), small, WARM_UP);
      warmUp(tools.get(2), small, WARM_UP);
    }
    Medians medians = new Medians(tools.stream().map(Tool::name).toList());
    List<Double> parseSpeeds = new ArrayList<>();
    for (Map.Entry<String, List<Pair>> history : histories.entrySet()) {
      for (Pair pair : history.getValue()) {
        double parse = bare.time(pair, REPEAT, LIMIT);
        parseSpeeds.add((pair.old().length + pair.next().length) * 1e3 / parse);
        double[] ratios = new double[tools.size()];
        for (int i = 0; i < ratios.length; i++) {
          double time = tools.get(i).time(pair, REPEAT, LIMIT);
          ratios[i] = (Double.isInfinite(time) ? LIMIT.toNanos() : time) / parse;
        }
        medians.add(history.getKey(), ratios);
      }
    }
    report(run, medians, Timing.median(parseSpeeds));
  }

  static void warmUp(Tool tool, List<Pair> pairs, Duration duration) throws Exception {
    long end = System.nanoTime() + duration.toNanos();
    for (int i = 0; System.nanoTime() < end; i++) {
      tool.time(pairs.get(i % pairs.size()), Duration.ofMillis(2), LIMIT);
    }
  }

  private static void report(Run run, Medians medians, double parseSpeed) {
    run.say(
        ("Medians of per-pair ratios; the bare parse ran at %s MB/s. GNU diff and git are whole"
                + " processes. A peer is stopped after %d s, and then counts as that.")
            .formatted(Table.number(parseSpeed), LIMIT.toSeconds()));
    run.say(medians.table());
    List<Double> ours = medians.perHistory(0);
    double closest = 0;
    for (int i = 0; i < ours.size(); i++) {
      double peer = Math.min(medians.perHistory(1).get(i), medians.perHistory(2).get(i));
      closest = Math.max(closest, ours.get(i) / peer);
    }
    run.atMost("the median over the histories, in bare parses", Timing.median(ours), 2);
    run.atMost("our time over the fastest XML peer's, on the closest history", closest, 1);
  }
}
