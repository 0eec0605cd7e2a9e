package dev.treering.bench.internal.diff;

import dev.treering.bench.internal.Benchmark;
import dev.treering.bench.internal.History;
import dev.treering.bench.internal.Run;
import dev.treering.bench.internal.Table;
import dev.treering.bench.internal.simulator.Catalogue;
import dev.treering.bench.internal.simulator.ChangeSimulator;
import dev.treering.bench.internal.simulator.Rates;
import dev.treering.bench.internal.simulator.Simulation;
import dev.treering.diff.ReadOptions;
import dev.treering.diff.Rule;
import dev.treering.diff.internal.delta.Diff;
import dev.treering.diff.internal.read.TreeReader;
import dev.treering.diff.internal.tree.Tree;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;

/**
 * The paper's figure 5: the XML delta's size over that of the perfect delta, which the same builder
 * makes from the simulator's own matching. The matcher is told no keys.
 */
public final class SimulatorBenchmark implements Benchmark {
  private static final int[] PERCENTAGES = {1, 2, 5, 10, 20, 30};
  private static final int NODES_PER_CELL = 30_000;
  private static final int MAX_SEEDS = 40;

  private record Subject(String name, byte[] document, List<String> keys) {}

  @Override
  public String name() {
    return "simulator";
  }

  @Override
  public String description() {
    return "the XML delta's size over the perfect delta's, from 1% to 30% change";
  }

  @Override
  public void measure(Run run) throws IOException {
    Table table = new Table("document", "1%", "2%", "5%", "10%", "20%", "30%");
    double worstCatalogue = 0;
    double worstReal = 0;
    for (Subject subject : subjects(run)) {
      List<Object> row = new ArrayList<>(List.of(subject.name()));
      for (int percentage : PERCENTAGES) {
        double ratio = ratio(subject, percentage / 100.0, run.isSmoke());
        row.add(ratio);
        if (subject.keys().equals(Catalogue.KEYS)) {
          worstCatalogue = Math.max(worstCatalogue, ratio);
        } else {
          worstReal = Math.max(worstReal, ratio);
        }
      }
      table.row(row.toArray());
    }
    run.say("The rate is per node, shared equally by deletes, updates, inserts and moves.");
    run.say(table);
    run.atMost("the worst cell on generated catalogues", worstCatalogue, 1.05);
    if (!run.isSmoke()) {
      run.atMost("the worst cell on real documents", worstReal, 1.05);
    }
  }

  private static List<Subject> subjects(Run run) throws IOException {
    List<Subject> subjects = new ArrayList<>();
    for (int kilobytes : new int[] {2, 20, 1000}) {
      byte[] catalogue = Catalogue.ofSize(kilobytes * 1000, kilobytes);
      subjects.add(new Subject("catalogue, " + kilobytes + " KB", catalogue, Catalogue.KEYS));
    }
    for (History history : run.isSmoke() ? List.<History>of() : History.xml()) {
      byte[] newest = Files.readAllBytes(history.versions().get(history.versions().size() - 1));
      subjects.add(new Subject(history.name(), newest, history.recordKeys()));
    }
    return subjects;
  }

  private static double ratio(Subject subject, double rate, boolean smoke) {
    Tree old = TreeReader.read(subject.document(), ReadOptions.DEFAULT);
    ChangeSimulator simulator = new ChangeSimulator(Rates.uniform(rate), subject.keys());
    int seeds = smoke ? 1 : Math.min(MAX_SEEDS, 1 + NODES_PER_CELL / old.size());
    double ours = 0;
    double perfect = 0;
    for (int seed = 0; seed < seeds; seed++) {
      Simulation simulation = simulator.change(old, seed);
      Tree next = TreeReader.read(simulation.next(), ReadOptions.DEFAULT);
      ours += Diff.of(old, next, Rule.NONE).delta().toXml().length;
      perfect +=
          Diff.of(simulation.perfect(old, next), Rule.NONE, old.maxXid() + 1)
              .delta()
              .toXml()
              .length;
    }
    return ours / perfect;
  }
}
