package dev.treering.bench.internal.diff;

import dev.treering.bench.internal.Benchmark;
import dev.treering.bench.internal.History.Pair;
import dev.treering.bench.internal.Run;
import dev.treering.bench.internal.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Two 150 MB files through the commands, in a heap of ten times one file. */
public final class HeapBenchmark implements Benchmark {
  @Override
  public String name() {
    return "diff-heap";
  }

  @Override
  public String description() {
    return "diff and patch of two 150 MB files in a 1.5 GB heap";
  }

  @Override
  public void measure(Run run) throws IOException, InterruptedException {
    int megabytes = run.isSmoke() ? 10 : 150;
    Pair pair = Pairs.simulated(run, megabytes * 1_000_000);
    Path old = pair.oldFile();
    Path next = pair.newFile();
    Path delta = old.resolveSibling("delta.xml");
    Path out = old.resolveSibling("out");
    Commands commands = new Commands(run, "-Xmx" + megabytes * 10 + "m");
    commands.run("diff", 1, out, "diff", old, next);
    commands.run("diff --format delta", 1, delta, "diff", old, next, "--format", "delta");
    commands.run("patch", 0, out, "patch", old, delta);
    run.say("A catalogue of %d MB with 1%% changed, under %s.".formatted(megabytes, commands.heap));
    run.say(commands.table);
    int wrong = Files.mismatch(out, next) < 0 ? 0 : 1;
    run.atMost("failed commands and wrong results", commands.failures + wrong, 0);
  }

  private static final class Commands {
    private final Table table = new Table("command", "exit", "seconds", "output MB");
    private final Run run;
    private final String heap;
    private int failures;

    Commands(Run run, String heap) {
      this.run = run;
      this.heap = heap;
    }

    void run(String title, int expectedStatus, Path output, Object... arguments)
        throws IOException, InterruptedException {
      List<String> words = new ArrayList<>(List.of(run.launcher().toString()));
      List.of(arguments).forEach(argument -> words.add(argument.toString()));
      ProcessBuilder builder = new ProcessBuilder(words).redirectOutput(output.toFile());
      builder.redirectError(ProcessBuilder.Redirect.INHERIT).environment().put("JAVA_OPTS", heap);
      long start = System.nanoTime();
      int status = builder.start().waitFor();
      table.row(title, status, (System.nanoTime() - start) / 1e9, Files.size(output) / 1e6);
      failures += status == expectedStatus ? 0 : 1;
    }
  }
}
