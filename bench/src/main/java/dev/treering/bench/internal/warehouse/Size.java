package dev.treering.bench.internal.warehouse;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.treering.bench.internal.Benchmark;
import dev.treering.bench.internal.History;
import dev.treering.bench.internal.Run;
import dev.treering.bench.internal.Table;
import dev.treering.diff.ReadOptions;
import dev.treering.query.internal.past.Past;
import dev.treering.warehouse.internal.Core;
import dev.treering.warehouse.internal.Settings;
import dev.treering.warehouse.internal.upkeep.Compaction;
import dev.treering.warehouse.internal.upkeep.Verification;
import dev.treering.warehouse.internal.write.Crawl;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/**
 * Compares the whole data folder with git's packs, one repository a history. Git is given its best
 * case: one-letter names and messages, and neither its indexes nor its other files are counted.
 */
public final class Size implements Benchmark {
  private record Row(String url, Instant time, Path file) {}

  @Override
  public String name() {
    return "size";
  }

  @Override
  public String description() {
    return "the data folder after compact, beside git gc --aggressive";
  }

  @Override
  public void measure(Run run) throws Exception {
    Map<String, List<Row>> histories = histories();
    if (run.isSmoke()) {
      histories.keySet().retainAll(List.of("rates-bnr", "xep-0280"));
    }
    Path folder = run.scratch();
    store(histories, folder);
    long asWritten = Stores.bytes(folder);
    Table table = new Table("history", "git's pack, bytes", "our records, bytes", "ratio");
    long git = 0;
    try (Core core = Core.open(folder, Settings.DEFAULT)) {
      Compaction.run(core);
      Verification.run(
          core,
          damage -> {
            throw new IllegalStateException(damage.toString());
          });
      for (Map.Entry<String, List<Row>> history : histories.entrySet()) {
        long pack = gitPack(history.getValue(), run.scratch());
        try (Past past = core.past()) {
          long ours = past.document(history.getValue().get(0).url()).stored().storedBytes();
          table.row(history.getKey(), pack, ours, (double) ours / pack);
        }
        git += pack;
      }
    }
    long compacted = Stores.bytes(folder);
    table.row("the whole folder, before compact", git, asWritten, (double) asWritten / git);
    table.row("the whole folder", git, compacted, (double) compacted / git);
    run.say(table);
    run.atMost("data folder / git's packs", (double) compacted / git, 1);
  }

  private static void store(Map<String, List<Row>> histories, Path folder) throws IOException {
    try (Core core = Core.open(folder, Settings.DEFAULT)) {
      List<CompletableFuture<?>> outcomes = new ArrayList<>();
      for (Row row : histories.values().stream().flatMap(List::stream).toList()) {
        byte[] bytes = Files.readAllBytes(row.file());
        outcomes.add(core.submit(Crawl.body(row.url(), row.time(), bytes, ReadOptions.DEFAULT)));
      }
      outcomes.forEach(CompletableFuture::join);
    }
  }

  private static Map<String, List<Row>> histories() throws IOException {
    Path folder = History.folder();
    Map<String, List<Row>> histories = new TreeMap<>();
    List<String> lines = Files.readAllLines(folder.resolve("manifest.tsv"));
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split("\t", -1);
      histories
          .computeIfAbsent(Path.of(cells[2]).getName(0).toString(), none -> new ArrayList<>())
          .add(new Row(cells[0], Instant.parse(cells[1]), folder.resolve(cells[2])));
    }
    return histories;
  }

  private static long gitPack(List<Row> history, Path folder) throws Exception {
    finish(git(folder, "init", "--quiet", "--bare"));
    Process importing = git(folder, "fast-import", "--quiet", "--depth=0");
    try (OutputStream out = importing.getOutputStream()) {
      for (Row row : history) {
        String commit =
            "commit refs/heads/m\ncommitter a <a> %d +0000\ndata 1\nv\nM 644 inline f\ndata %d\n";
        out.write(
            commit.formatted(row.time().getEpochSecond(), Files.size(row.file())).getBytes(UTF_8));
        Files.copy(row.file(), out);
      }
    }
    finish(importing);
    finish(git(folder, "gc", "--quiet", "--aggressive"));
    try (Stream<Path> files = Files.list(folder.resolve("objects/pack"))) {
      return files
          .filter(file -> file.toString().endsWith(".pack"))
          .mapToLong(file -> file.toFile().length())
          .sum();
    }
  }

  private static Process git(Path folder, String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of("git", "-C", folder.toString()));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
  }

  private static void finish(Process git) throws IOException, InterruptedException {
    if (git.waitFor() != 0) {
      throw new IOException("git exited with " + git.exitValue());
    }
  }
}
