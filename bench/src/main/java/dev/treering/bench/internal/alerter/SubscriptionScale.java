package dev.treering.bench.internal.alerter;

import dev.treering.bench.internal.Benchmark;
import dev.treering.bench.internal.Run;
import dev.treering.bench.internal.Table;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Properties;

/** Runs {@link ScaleTrial} in a process with a 1 GB heap, and reports its figures. */
public final class SubscriptionScale implements Benchmark {
  @Override
  public String name() {
    return "subscriptions";
  }

  @Override
  public String description() {
    return "a delta's cost with 1,000,000 subscriptions in a 1 GB heap, against 1,000";
  }

  @Override
  public void measure(Run run) throws Exception {
    int many = run.isSmoke() ? 20_000 : 1_000_000;
    Process trial =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx1g",
                "-XX:+UseG1GC",
                "-cp",
                System.getProperty("java.class.path"),
                ScaleTrial.class.getName(),
                run.scratch().toString(),
                Integer.toString(many))
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    Properties figures = new Properties();
    try (InputStream out = trial.getInputStream()) {
      figures.load(out);
    }
    if (trial.waitFor() != 0) {
      throw new IOException("the trial failed");
    }
    run.say(
        "Each delta fires 8 subscriptions. Its cost is matching it and putting its alerts in a"
            + " batch; the diff and the write, which are the same for both, are left out.");
    Table table = new Table("subscriptions", "median, us", "p99, us");
    table.row("1,000", of(figures, "few.median"), of(figures, "few.p99"));
    table.row(Table.number(many), of(figures, "many.median"), of(figures, "many.p99"));
    table.row(
        "the same, while others come and go",
        of(figures, "churn.median"),
        of(figures, "churn.p99"));
    run.say(table);
    run.say(
        "Restart: %s s to open the store and build the index, which takes %s MB of heap. %s"
                .formatted(
                    Table.number(of(figures, "restart")),
                    Table.number(of(figures, "heap")),
                    Table.number(of(figures, "churn.changes")))
            + " subscriptions were added and removed during the last row.");
    double median = of(figures, "many.median");
    run.atMost("a delta's cost, many against few", median / of(figures, "few.median"), 2);
    run.atMost("its cost while others come and go", of(figures, "churn.median") / median, 2);
    run.atLeast("subscriptions after the restart", of(figures, "survivors"), many);
  }

  private static double of(Properties figures, String name) {
    return Double.parseDouble(figures.getProperty(name));
  }
}
