package dev.treering.bench.internal.ingest;

import dev.treering.bench.internal.BareParse;
import dev.treering.bench.internal.Benchmark;
import dev.treering.bench.internal.History;
import dev.treering.bench.internal.Run;
import dev.treering.bench.internal.Table;
import dev.treering.bench.internal.Timing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The import command as a whole process, launcher included, beside a JVM that only parses. */
public final class ImportTime implements Benchmark {
  private static final int ROUNDS = 7;
  private static final int SOME_SET_ASIDE = 1;

  @Override
  public String name() {
    return "import";
  }

  @Override
  public String description() {
    return "import of all the XML histories, beside a JVM that only parses them";
  }

  @Override
  public void measure(Run run) throws Exception {
    List<String> parse =
        BareParse.command(
            History.xml().stream()
                .flatMap(each -> each.versions().stream())
                .map(Path::toString)
                .toList());
    // The launcher's first run may build, and this one also brings the files into the page cache.
    importOnce(run);
    List<Double> parses = new ArrayList<>();
    List<Double> imports = new ArrayList<>();
    for (int round = 0; round < (run.isSmoke() ? 1 : ROUNDS); round++) {
      parses.add(Timing.process(parse, 0));
      imports.add(importOnce(run));
    }
    Table table = new Table("process", "median ms");
    table.row("a JVM that parses every version", Timing.median(parses) / 1e6);
    table.row("treering import", Timing.median(imports) / 1e6);
    run.say(table);
    run.atMost("import over parse", Timing.median(imports) / Timing.median(parses), 3);
  }

  private static double importOnce(Run run) throws Exception {
    Path folder = run.scratch();
    Path output = folder.resolve("output");
    ProcessBuilder command =
        new ProcessBuilder(
                run.launcher().toString(),
                "import",
                History.folder().resolve("manifest-xml.tsv").toString(),
                "--data=" + folder.resolve("data"))
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    return Timing.once(
        () -> {
          if (command.start().waitFor() != SOME_SET_ASIDE) {
            throw new IOException("the import failed: " + Files.readString(output));
          }
          return folder;
        });
  }
}
