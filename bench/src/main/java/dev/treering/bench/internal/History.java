package dev.treering.bench.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One of the shared document histories.
 *
 * @param name its folder's name
 * @param versions its files in order, without those listed as broken
 */
public record History(String name, List<Path> versions) {
  /** Two consecutive versions that differ. */
  public record Pair(Path oldFile, Path newFile, byte[] old, byte[] next) {}

  /** Returns the folder of all the histories, which {@code bench/run} unpacks. */
  public static Path folder() {
    Path folder = Bench.root().resolve("target/shared/histories");
    if (!Files.isDirectory(folder)) {
      throw new IllegalStateException("this benchmark needs ../shared/histories.tar.xz");
    }
    return folder;
  }

  /** Returns the XML histories, by name. */
  public static List<History> xml() throws IOException {
    Path folder = folder();
    Set<Path> broken = new HashSet<>();
    for (String[] row : rows(folder.resolve("broken.tsv"))) {
      broken.add(folder.resolve(row[0]).resolve(row[1]));
    }
    List<String> names =
        rows(folder.resolve("manifest-xml.tsv")).stream()
            .map(row -> Path.of(row[2]).getName(0).toString())
            .distinct()
            .sorted()
            .toList();
    List<History> histories = new ArrayList<>();
    for (String name : names) {
      try (Stream<Path> files = Files.list(folder.resolve(name))) {
        histories.add(
            new History(name, files.filter(file -> !broken.contains(file)).sorted().toList()));
      }
    }
    return histories;
  }

  private static List<String[]> rows(Path table) throws IOException {
    return Files.readAllLines(table).stream().skip(1).map(line -> line.split("\t", -1)).toList();
  }

  /** Returns what identifies its records, as ground truth; nothing for a history of prose. */
  public List<String> recordKeys() throws IOException {
    return rows(folder().resolve("sources.tsv")).stream()
        .filter(row -> row[0].equals(name) && !row[1].equals("-"))
        .map(row -> row[1])
        .toList();
  }

  /** Reads at most a number of pairs, evenly spread over the history. */
  public List<Pair> pairs(int atMost) throws IOException {
    int steps = versions.size() - 1;
    int count = Math.min(atMost, steps);
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int step = (2 * i + 1) * steps / (2 * count);
      Path oldFile = versions.get(step);
      Path newFile = versions.get(step + 1);
      Pair pair =
          new Pair(oldFile, newFile, Files.readAllBytes(oldFile), Files.readAllBytes(newFile));
      if (!Arrays.equals(pair.old(), pair.next())) {
        pairs.add(pair);
      }
    }
    return pairs;
  }
}
