package dev.treering.bench.internal.diff;

import dev.treering.bench.internal.Table;
import dev.treering.bench.internal.Timing;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Per-pair ratios in columns, summed up as medians by history and over all pairs. */
final class Medians {
  private final List<String> headings = new ArrayList<>(List.of("history", "pairs"));
  private final Map<String, List<double[]>> byHistory = new LinkedHashMap<>();
  private final List<double[]> all = new ArrayList<>();

  Medians(List<String> columns) {
    headings.addAll(columns);
  }

  /** Adds one pair's ratios; NaN for one that is not known. */
  void add(String history, double... ratios) {
    byHistory.computeIfAbsent(history, unused -> new ArrayList<>()).add(ratios);
    all.add(ratios);
  }

  double overall(int column) {
    return median(all, column);
  }

  List<Double> perHistory(int column) {
    return byHistory.values().stream().map(pairs -> median(pairs, column)).toList();
  }

  Table table() {
    Table table = new Table(headings.toArray(String[]::new));
    byHistory.forEach((history, pairs) -> table.row(row(history, pairs)));
    table.row(row("all pairs", all));
    return table;
  }

  private Object[] row(String name, List<double[]> pairs) {
    List<Object> cells = new ArrayList<>(List.of(name, pairs.size()));
    for (int column = 0; column < headings.size() - 2; column++) {
      cells.add(median(pairs, column));
    }
    return cells.toArray();
  }

  private static double median(List<double[]> pairs, int column) {
    return Timing.median(pairs.stream().map(ratios -> ratios[column]).toList());
  }
}
