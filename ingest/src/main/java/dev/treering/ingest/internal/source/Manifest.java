package dev.treering.ingest.internal.source;

import dev.treering.diff.TreeringException;
import dev.treering.ingest.internal.capture.AmbiguousDateException;
import dev.treering.ingest.internal.capture.CrawlTimes;
import dev.treering.ingest.internal.capture.DateOrder;
import dev.treering.ingest.internal.source.ManifestRows.Row;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table of URL, time and file, however a spreadsheet saved it. It is read whole before
 * anything is stored: a row mended and imported later would be numbered out of turn.
 */
final class Manifest {
  /** In place of a file, says that the document is gone. */
  static final String GONE = "-";

  private static final String DELIMITERS = "\t;,|";

  private Manifest() {}

  /** One row. */
  record Entry(long line, String url, Instant time, String file, @Nullable String contentType) {}

  /** Where the table starts, and what its columns are. */
  private record Table(char delimiter, ManifestLayout layout, int firstRow, boolean headed) {}

  static List<Entry> parse(byte[] bytes, SourceOptions options) {
    ManifestText decoded = ManifestText.decode(bytes, options.encoding());
    String text = decoded.text();
    Table table = findTable(text);
    ManifestLayout layout = table.layout();
    List<Row> all = ManifestRows.all(text, table.delimiter());
    List<Row> rows = new ArrayList<>(all.subList(table.firstRow(), all.size()));
    // Manifests joined end to end repeat their header.
    rows.removeIf(
        row -> !hasDigit(layout.timeIn(row)) && layout.equals(ManifestLayout.ofHeader(row)));
    DateOrder order = options.dateOrder() != null ? options.dateOrder() : dateOrder(rows, layout);
    List<Entry> entries = new ArrayList<>(rows.size());
    for (Row row : rows) {
      try {
        decoded.requireCertain(row.cell(layout.url()));
        entries.add(entry(row, layout, order, options));
      } catch (AmbiguousDateException e) {
        throw new TreeringException(
            "line " + row.line() + ": " + e.getMessage() + "; add --date-order dmy or mdy", e);
      } catch (TreeringException e) {
        throw new TreeringException("line " + row.line() + ": " + e.getMessage(), e);
      }
    }
    return entries;
  }

  private static Entry entry(
      Row row, ManifestLayout layout, @Nullable DateOrder order, SourceOptions options) {
    String url = required(row.cell(layout.url()), "URL");
    String time = required(layout.timeIn(row), "time");
    String file = required(row.cell(layout.file()), "file (write - for a page that is gone)");
    String type = row.cell(layout.contentType());
    return new Entry(
        row.line(),
        url,
        CrawlTimes.parse(time, order, options.clock()),
        file,
        type.isEmpty() ? null : type);
  }

  private static String required(String cell, String what) {
    if (cell.isEmpty()) {
      throw new TreeringException("no " + what);
    }
    return cell;
  }

  /** The delimiter that shows a header wins, and else the one that shows a row soonest. */
  private static Table findTable(String text) {
    Table best = null;
    for (int i = 0; i < DELIMITERS.length(); i++) {
      Table table = findTable(text, DELIMITERS.charAt(i));
      if (table != null && table.headed()) {
        return table;
      }
      if (table != null && (best == null || table.firstRow() < best.firstRow())) {
        best = table;
      }
    }
    if (best == null) {
      throw new TreeringException(
          "no rows of URL, time and file; put tabs, commas or semicolons between the three");
    }
    return best;
  }

  /** What stands above the table is a title, unless it has a URL and more: that is a bad row. */
  private static @Nullable Table findTable(String text, char delimiter) {
    List<Row> rows = ManifestRows.opening(text, delimiter);
    int firstData = -1;
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      ManifestLayout header = ManifestLayout.ofHeader(row);
      if (header != null) {
        return new Table(delimiter, header, i + 1, true);
      }
      boolean startsWithUrl = row.cell(0).matches("\\w+://\\S*") && row.filled() > 1;
      if (firstData < 0 && (startsWithUrl || (row.filled() > 2 && hasDigit(row.cell(1))))) {
        firstData = i;
      }
      if (startsWithUrl) {
        break;
      }
    }
    return firstData < 0 ? null : new Table(delimiter, ManifestLayout.PLAIN, firstData, false);
  }

  private static @Nullable DateOrder dateOrder(List<Row> rows, ManifestLayout layout) {
    DateOrder order = null;
    long shownOn = 0;
    for (Row row : rows) {
      DateOrder shown = CrawlTimes.orderShownBy(layout.timeIn(row));
      if (order == null) {
        order = shown;
        shownOn = row.line();
      } else if (shown != null && shown != order) {
        throw new TreeringException(
            "lines "
                + shownOn
                + " and "
                + row.line()
                + " put the day and month in opposite orders");
      }
    }
    return order;
  }

  private static boolean hasDigit(String text) {
    return text.chars().anyMatch(Character::isDigit);
  }
}
