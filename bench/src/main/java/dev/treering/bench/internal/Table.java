package dev.treering.bench.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A Markdown table whose columns also line up as plain text. */
public final class Table {
  private final List<List<String>> rows = new ArrayList<>();

  /** Starts a table with its column headings. */
  public Table(String... headings) {
    rows.add(List.of(headings));
  }

  /** Adds a row. Numbers are rounded to what a benchmark can tell; NaN is left blank. */
  public void row(Object... cells) {
    rows.add(
        Arrays.stream(cells)
            .map(cell -> cell instanceof Number n ? number(n.doubleValue()) : cell.toString())
            .toList());
  }

  /** Returns a number with three significant digits, or all of its whole digits. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "" : "unbounded";
    }
    if (Math.abs(value) >= 1000) {
      return String.format(Locale.ROOT, "%,.0f", value);
    }
    return BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  @Override
  public String toString() {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      Arrays.setAll(widths, i -> Math.max(Math.max(3, widths[i]), row.get(i).length()));
    }
    List<List<String>> lines = new ArrayList<>(rows);
    lines.add(1, Arrays.stream(widths).mapToObj("-"::repeat).toList());
    StringBuilder out = new StringBuilder();
    for (List<String> line : lines) {
      for (int i = 0; i < widths.length; i++) {
        out.append("| ").append(line.get(i));
        out.append(" ".repeat(widths[i] - line.get(i).length() + 1));
      }
      out.append("|\n");
    }
    return out.toString();
  }
}
