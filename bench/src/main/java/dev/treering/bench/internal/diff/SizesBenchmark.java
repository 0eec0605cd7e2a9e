package dev.treering.bench.internal.diff;

import dev.treering.bench.internal.Benchmark;
import dev.treering.bench.internal.History.Pair;
import dev.treering.bench.internal.Run;
import dev.treering.bench.internal.Table;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Time against size on simulated documents, as a table and a plot. */
public final class SizesBenchmark implements Benchmark {
  private static final int SMALL = 10_000;
  private static final Duration LIMIT = Duration.ofSeconds(8);

  /** The peers that build an object for each node would need more heap than the run has. */
  private static final int LARGEST_FOR_XML_PEERS = 10_000_000;

  @Override
  public String name() {
    return "diff-sizes";
  }

  @Override
  public String description() {
    return "diff time on simulated documents from 1 KB to 100 MB, with a plot";
  }

  @Override
  public void measure(Run run) throws Exception {
    List<Tool> xmlPeers = List.of(new XmlUnit(), new GumTree());
    List<Tool> tools = new ArrayList<>(List.of(new Treering(), new BarePass(), LineDiff.GNU));
    tools.addAll(xmlPeers);
    Duration repeat = Duration.ofMillis(run.isSmoke() ? 10 : 300);
    List<Pair> samples =
        List.of(
            Pairs.simulated(run, 1_000),
            Pairs.simulated(run, 10_000),
            Pairs.simulated(run, 100_000));
    List<String> headings = new ArrayList<>(List.of("size"));
    for (Tool tool : tools) {
      SpeedBenchmark.warmUp(tool, samples, repeat.multipliedBy(tool instanceof LineDiff ? 1 : 10));
      headings.add(tool.name() + ", ms");
    }
    Table table = new Table(headings.toArray(String[]::new));
    Plot plot = new Plot("Time to diff two versions, 1% of nodes changed");
    Set<Tool> stopped = new HashSet<>();
    for (int bytes = 1000; bytes <= (run.isSmoke() ? 100_000 : 100_000_000); bytes *= 10) {
      Pair pair = Pairs.simulated(run, bytes);
      if (bytes > LARGEST_FOR_XML_PEERS) {
        stopped.addAll(xmlPeers);
      }
      List<Object> row = new ArrayList<>(List.of(Plot.size(bytes)));
      for (Tool tool : tools) {
        if (bytes <= SMALL && !stopped.contains(tool)) {
          // Loading the later tools' classes throws away some of the earlier ones' compiled code.
          SpeedBenchmark.warmUp(tool, List.of(pair), repeat.multipliedBy(3));
        }
        double nanos = stopped.contains(tool) ? Double.NaN : tool.time(pair, repeat, LIMIT);
        if (Double.isInfinite(nanos)) {
          stopped.add(tool);
        } else if (!Double.isNaN(nanos)) {
          plot.add(tool.name(), bytes, nanos);
        }
        row.add(Double.isInfinite(nanos) ? "over " + LIMIT.toSeconds() + " s" : nanos / 1e6);
      }
      table.row(row.toArray());
    }
    Files.writeString(run.result("diff-sizes.svg"), plot.svg());
    run.say(table);
    run.say("The plot is diff-sizes.svg. XMLUnit and GumTree are not run past 10 MB.");
  }
}
