package dev.treering.bench.internal.diff;

import com.ctc.wstx.stax.WstxInputFactory;
import dev.treering.bench.internal.BareParse;
import dev.treering.bench.internal.Benchmark;
import dev.treering.bench.internal.History.Pair;
import dev.treering.bench.internal.Run;
import dev.treering.bench.internal.Table;
import dev.treering.bench.internal.Timing;
import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.codehaus.stax2.XMLStreamReader2;

/** The diff command as a whole process, launcher included, beside a JVM that only parses. */
public final class StartupBenchmark implements Benchmark {
  private static final int ROUNDS = 15;

  @Override
  public String name() {
    return "diff-startup";
  }

  @Override
  public String description() {
    return "the diff command on two 20 KB files, beside a JVM that only parses them";
  }

  @Override
  public void measure(Run run) throws Exception {
    Pair pair = Pairs.simulated(run, 20_000);
    String old = pair.oldFile().toString();
    String next = pair.newFile().toString();
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> parse =
        List.of(java, "-cp", bareClasspath(), BareParse.class.getName(), old, next);
    List<String> diff = List.of(run.launcher().toString(), "diff", old, next);
    // The launcher's first run may build.
    Timing.process(diff, 1);
    List<Double> parses = new ArrayList<>();
    List<Double> diffs = new ArrayList<>();
    for (int round = 0; round < (run.isSmoke() ? 2 : ROUNDS); round++) {
      parses.add(Timing.process(parse, 0));
      diffs.add(Timing.process(diff, 1));
    }
    Table table = new Table("process", "median ms");
    table.row("a JVM that parses both", Timing.median(parses) / 1e6);
    table.row("treering diff", Timing.median(diffs) / 1e6);
    run.say(table);
    run.atMost("diff over parse", Timing.median(diffs) / Timing.median(parses), 3);
  }

  /** Only what the parse needs, since every further jar would slow the yardstick. */
  private static String bareClasspath() throws URISyntaxException {
    StringJoiner path = new StringJoiner(File.pathSeparator);
    for (Class<?> type : List.of(BareParse.class, WstxInputFactory.class, XMLStreamReader2.class)) {
      path.add(
          Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString());
    }
    return path.toString();
  }
}
