package dev.treering.bench.internal.diff;

import dev.treering.bench.internal.Benchmark;
import dev.treering.bench.internal.History;
import dev.treering.bench.internal.History.Pair;
import dev.treering.bench.internal.Run;
import dev.treering.bench.internal.diff.Tool.Result;
import dev.treering.diff.Comparison;
import dev.treering.diff.XmlDiff;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Delta sizes and operation counts on every step of the shared histories, beside the peers'. */
public final class QualityBenchmark implements Benchmark {
  private static final List<String> COLUMNS =
      List.of(
          "XML delta / GNU diff",
          "binary delta / GNU diff",
          "operations / GumTree's",
          "operations / XMLUnit's",
          "operations / hunks",
          "GumTree's size / GNU diff",
          "XMLUnit's size / GNU diff");

  @Override
  public String name() {
    return "quality";
  }

  @Override
  public String description() {
    return "delta size and operations on real histories, beside GNU diff, GumTree and XMLUnit";
  }

  @Override
  public void measure(Run run) throws Exception {
    Medians medians = new Medians(COLUMNS);
    Tool xmlUnit = new XmlUnit();
    StringBuilder steps = new StringBuilder("step\tXML\tbinary\tGNU diff\toperations\tGumTree's\n");
    int unfinished = 0;
    try (PeerResults peers = new PeerResults(run.result("peers.properties"))) {
      for (History history : History.xml()) {
        for (Pair pair : history.pairs(run.isSmoke() ? 2 : Integer.MAX_VALUE)) {
          Comparison ours = XmlDiff.compare(pair.old(), pair.next());
          if (!Arrays.equals(ours.delta().apply(pair.old()), pair.next())) {
            throw new IllegalStateException("the delta does not rebuild " + pair.newFile());
          }
          Result gnu = peers.of(LineDiff.GNU, pair).orElseThrow();
          Optional<Result> gum = peers.of(new GumTree(), pair);
          Optional<Result> unit = peers.of(xmlUnit, pair);
          unfinished += gum.isEmpty() || unit.isEmpty() ? 1 : 0;
          double xml = ours.delta().toXml().length;
          double binary = ours.delta().toBinary().length;
          double operations = ours.changes().size();
          medians.add(
              history.name(),
              xml / gnu.bytes(),
              binary / gnu.bytes(),
              operations / operations(gum),
              operations / operations(unit),
              operations / gnu.operations(),
              bytes(gum) / gnu.bytes(),
              bytes(unit) / gnu.bytes());
          steps.append(history.name()).append('/').append(pair.newFile().getFileName());
          steps.append(
              "\t%.0f\t%.0f\t%d\t%.0f\t%.0f\n"
                  .formatted(xml, binary, gnu.bytes(), operations, operations(gum)));
        }
      }
    }
    Files.writeString(run.result("quality-steps.tsv"), steps);
    run.say("Medians of per-pair ratios. Each step's own figures are in quality-steps.tsv.");
    run.say(medians.table());
    run.say(
        "Pairs left out of a peer's columns, because it took over %d s: %d."
            .formatted(PeerResults.LIMIT.toSeconds(), unfinished));
    run.atMost("XML delta / GNU diff", medians.overall(0), 1);
    run.atMost("binary delta / GNU diff", medians.overall(1), 0.6);
    run.atMost("operations / GumTree's", medians.overall(2), 1);
  }

  private static double operations(Optional<Result> result) {
    return result.map(each -> (double) each.operations()).orElse(Double.NaN);
  }

  private static double bytes(Optional<Result> result) {
    return result.map(each -> (double) each.bytes()).orElse(Double.NaN);
  }
}
