package dev.treering.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * One of the shared histories, without its broken versions.
 *
 * @param key the record and its key, as ground truth; "-" if it has none
 */
public record SharedHistory(String name, String key, List<Path> files) {
  /** Returns every shared history. */
  public static List<SharedHistory> all() {
    Path folder = SharedData.histories();
    List<String> broken = new ArrayList<>();
    rows(folder.resolve("broken.tsv")).forEach(row -> broken.add(row[0] + '/' + row[1]));
    List<SharedHistory> all = new ArrayList<>();
    for (String[] source : rows(folder.resolve("sources.tsv"))) {
      List<Path> files =
          rows(folder.resolve("manifest.tsv")).stream()
              .map(row -> row[2])
              .filter(file -> file.startsWith(source[0] + '/') && !broken.contains(file))
              .map(folder::resolve)
              .toList();
      all.add(new SharedHistory(source[0], source[1], files));
    }
    return all;
  }

  /** Returns one version's bytes. */
  public byte[] bytes(int index) {
    try {
      return Files.readAllBytes(files.get(index));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<String[]> rows(Path table) {
    try {
      return Files.readAllLines(table).stream().skip(1).map(row -> row.split("\t", -1)).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
