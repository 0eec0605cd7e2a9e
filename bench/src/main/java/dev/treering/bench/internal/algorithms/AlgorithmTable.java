package dev.treering.bench.internal.algorithms;

import dev.treering.bench.internal.Benchmark;
import dev.treering.bench.internal.History;
import dev.treering.bench.internal.Run;
import dev.treering.bench.internal.Table;
import dev.treering.bench.internal.Timing;
import dev.treering.diff.Algorithm;
import dev.treering.diff.Comparison;
import dev.treering.diff.Rule;
import dev.treering.diff.XmlDiff;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Time and delta size for each algorithm, with its usual options, on each XML history. */
public final class AlgorithmTable implements Benchmark {
  private static final int PAIRS = 5;
  private static final Duration PER_PAIR = Duration.ofMillis(40);

  @Override
  public String name() {
    return "algorithms";
  }

  @Override
  public String description() {
    return "time and delta size of the five matchers";
  }

  @Override
  public void measure(Run run) throws Exception {
    List<History> histories = History.xml();
    Table table =
        new Table(
            Stream.concat(
                    Stream.of("history"), Arrays.stream(Algorithm.values()).map(Algorithm::label))
                .toArray(String[]::new));
    // A first pass lets the compiler reach every matcher.
    for (History history : run.isSmoke() ? List.<History>of() : histories) {
      row(history, 1);
    }
    for (History history : histories) {
      table.row(row(history, run.isSmoke() ? 1 : PAIRS).toArray());
    }
    run.say(
        "Each cell: milliseconds / bytes of binary delta / listed changes, as means over up to "
            + PAIRS
            + " pairs of versions. In brackets, how many pairs went over the budget.");
    run.say(table);
  }

  private static List<String> row(History history, int pairCount) throws Exception {
    List<History.Pair> pairs = history.pairs(pairCount);
    List<String> cells = new ArrayList<>(List.of(history.name()));
    for (Algorithm algorithm : Algorithm.values()) {
      cells.add(cell(pairs, Rule.NONE.withAlgorithm(algorithm)));
    }
    return cells;
  }

  private static String cell(List<History.Pair> pairs, Rule rule) throws Exception {
    double nanos = 0;
    double bytes = 0;
    double changes = 0;
    int overBudget = 0;
    for (History.Pair pair : pairs) {
      Comparison[] last = new Comparison[1];
      nanos +=
          Timing.median(
              PER_PAIR,
              () -> {
                last[0] = XmlDiff.compare(pair.old(), pair.next(), rule);
                return last[0].delta().toBinary();
              });
      if (!Arrays.equals(last[0].delta().apply(pair.old()), pair.next())) {
        throw new IllegalStateException(rule.algorithm() + " does not rebuild " + pair.newFile());
      }
      bytes += last[0].delta().toBinary().length;
      changes += last[0].changes().size();
      overBudget += last[0].warnings().isEmpty() ? 0 : 1;
    }
    return String.join(
            " / ",
            Table.number(nanos / 1e6 / pairs.size()),
            Table.number(Math.rint(bytes / pairs.size())),
            Table.number(changes / pairs.size()))
        + (overBudget == 0 ? "" : " [" + overBudget + "]");
  }
}
