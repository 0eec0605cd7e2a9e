package dev.treering.ingest.internal.source;

import dev.treering.ingest.internal.source.ManifestRows.Row;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Which column of a manifest holds what; -1 for one that it lacks.
 *
 * @param date the day, where the time column holds only the time of day
 */
record ManifestLayout(int url, int date, int time, int file, int contentType) {
  /** The columns of a manifest with no header. */
  static final ManifestLayout PLAIN = new ManifestLayout(0, -1, 1, 2, -1);

  private static final List<String> URL = List.of("url", "uri", "address", "link", "page");
  private static final List<String> TIME =
      List.of("time", "timestamp", "datetime", "date", "crawled", "fetched", "when", "at");
  private static final List<String> FILE = List.of("file", "filename", "path", "snapshot");

  /** The layout that this row names, if it is a header. */
  static @Nullable ManifestLayout ofHeader(Row row) {
    if (row.cells().stream().anyMatch(cell -> cell.contains("://"))) {
      return null;
    }
    List<String> names = row.cells().stream().map(ManifestLayout::words).toList();
    int url = column(names, URL);
    int time = column(names, TIME);
    int file = column(names, FILE);
    if (url < 0 || time < 0 || file < 0 || url == time || url == file || time == file) {
      return null;
    }
    int date = column(names, List.of("date"));
    return new ManifestLayout(
        url, date == time ? -1 : date, time, file, column(names, List.of("content type")));
  }

  /** The row's time, joined to its day if that has a column of its own. */
  String timeIn(Row row) {
    String clock = row.cell(time);
    int colon = clock.indexOf(':');
    boolean dayless = clock.isEmpty() || colon == 1 || colon == 2;
    return date >= 0 && dayless ? (row.cell(date) + " " + clock).strip() : clock;
  }

  /** A column called just by one of the names, or else one with such a word in its name. */
  private static int column(List<String> names, List<String> wanted) {
    for (String name : wanted) {
      if (names.contains(name)) {
        return names.indexOf(name);
      }
    }
    for (String name : wanted) {
      for (int i = 0; i < names.size(); i++) {
        if ((" " + names.get(i) + " ").contains(" " + name + " ")) {
          return i;
        }
      }
    }
    return -1;
  }

  /** A cell with digits is data, even if it is called file-1.xml. */
  private static String words(String cell) {
    return cell.chars().anyMatch(Character::isDigit)
        ? ""
        : cell.replaceAll("(?<=[a-z])(?=[A-Z])|[^\\p{L}]+", " ").strip().toLowerCase(Locale.ROOT);
  }
}
