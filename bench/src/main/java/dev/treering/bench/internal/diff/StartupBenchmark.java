package dev.treering.bench.internal.diff;

import dev.treering.bench.internal.BareParse;
import dev.treering.bench.internal.Benchmark;
import dev.treering.bench.internal.History.Pair;
import dev.treering.bench.internal.Run;
import dev.treering.bench.internal.Table;
import dev.treering.bench.internal.Timing;
import java.util.ArrayList;
import java.util.List;

/** The diff command as a whole process, launcher included, beside a JVM that only parses. */
public final class StartupBenchmark implements Benchmark {
  private static final int ROUNDS = 15;

  @Override
  public String name() {
    return "diff-startup";
  }

  @Override
  public String description() {
    return "the diff command on two 20 KB files, beside a JVM that only parses them";
  }

  @Override
  public void measure(Run run) throws Exception {
    Pair pair = Pairs.simulated(run, 20_000);
    String old = pair.oldFile().toString();
    String next = pair.newFile().toString();
    List<String> parse = BareParse.command(List.of(old, next));
    List<String> diff = List.of(run.launcher().toString(), "diff", old, next);
    // The launcher's first run may build.
    Timing.process(diff, 1);
    List<Double> parses = new ArrayList<>();
    List<Double> diffs = new ArrayList<>();
    for (int round = 0; round < (run.isSmoke() ? 2 : ROUNDS); round++) {
      parses.add(Timing.process(parse, 0));
      diffs.add(Timing.process(diff, 1));
    }
    Table table = new Table("process", "median ms");
    table.row("a JVM that parses both", Timing.median(parses) / 1e6);
    table.row("treering diff", Timing.median(diffs) / 1e6);
    run.say(table);
    run.atMost("diff over parse", Timing.median(diffs) / Timing.median(parses), 3);
  }
}
