package dev.treering.ingest.internal.source;

import dev.treering.diff.TreeringException;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Cuts a manifest's text into rows of trimmed cells, leaving out blank rows and comments. */
final class ManifestRows {
  private static final int OPENING_ROWS = 30;

  private ManifestRows() {}

  /** A row that has something in it, and the line on which it starts. */
  record Row(long line, List<String> cells) {
    /** The cell in this column; empty if the row is shorter, or the column is -1. */
    String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    long filled() {
      return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }
  }

  /** The first rows, to try a delimiter on; the wrong one may leave a quote open. */
  static List<Row> opening(String text, char delimiter) {
    return read(text, delimiter, true);
  }

  static List<Row> all(String text, char delimiter) {
    return read(text, delimiter, false);
  }

  private static List<Row> read(String text, char delimiter, boolean trial) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .setLenientEof(trial)
            .get();
    List<Row> rows = new ArrayList<>();
    long line = 1;
    try (CSVParser parser = format.parse(new StringReader(text))) {
      for (CSVRecord record : parser) {
        Row row = new Row(line, trimmed(record));
        if (row.filled() > 0 && !isComment(row)) {
          rows.add(row);
        }
        if (trial && rows.size() == OPENING_ROWS) {
          break;
        }
        line = parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw new TreeringException("line " + line + ": a quote is never closed", e);
    }
    return rows;
  }

  /** A header may start with a column called "#", or be commented out and still mean it. */
  private static boolean isComment(Row row) {
    return row.cell(0).startsWith("#") && ManifestLayout.ofHeader(row) == null;
  }

  private static List<String> trimmed(CSVRecord record) {
    List<String> cells = new ArrayList<>(record.size());
    for (String cell : record) {
      int start = 0;
      int end = cell.length();
      while (start < end && isBlank(cell.charAt(start))) {
        start++;
      }
      while (end > start && isBlank(cell.charAt(end - 1))) {
        end--;
      }
      cells.add(cell.substring(start, end));
    }
    return cells;
  }

  /** Text pasted from a page brings no-break and zero-width spaces. */
  private static boolean isBlank(char c) {
    return c <= ' ' || Character.isSpaceChar(c) || c == '\u200b';
  }
}
