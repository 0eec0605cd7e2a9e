package dev.treering.bench.internal.diff;

import dev.treering.bench.internal.History.Pair;
import dev.treering.diff.Comparison;
import dev.treering.diff.XmlDiff;

/**
 * Our diff, through the public API: reading, matching, the list of changes and the binary delta.
 */
final class Treering implements Tool {
  @Override
  public String name() {
    return "Treering";
  }

  @Override
  public Result compare(Pair pair, Deadline deadline) {
    Comparison comparison = XmlDiff.compare(pair.old(), pair.next());
    return new Result(comparison.changes().size(), comparison.delta().toBinary().length);
  }
}
