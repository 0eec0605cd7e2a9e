package dev.treering.query.internal.history;

import dev.treering.diff.internal.delta.Operation;
import dev.treering.diff.internal.tree.Tree;
import dev.treering.query.NodeValue;
import dev.treering.query.internal.past.Period;
import dev.treering.query.internal.timeline.Timeline;
import java.util.List;

/**
 * Follows nodes by XID through a document's deltas.
 *
 * <p>An update of a text or an attribute is applied to the value held. A version is rebuilt only at
 * the start, and where a node appears, goes, or has markup inside it that changed.
 */
public final class NodeHistory {
  private NodeHistory() {}

  /** The rows of each target in turn, earliest first. */
  public static List<NodeValue> of(Timeline timeline, List<Target> targets) {
    List<Trail> trails = targets.stream().map(target -> new Trail(timeline.url(), target)).toList();
    Period before = null;
    int nodes = 0;
    for (Period period : timeline.withContent()) {
      List<Operation> operations = before == null ? List.of() : timeline.operations(before, period);
      // Showing every operation to every trail must not cost more than reading the version.
      boolean readAll = before == null || (long) operations.size() * trails.size() > 50L * nodes;
      Tree tree = null;
      for (Trail trail : trails) {
        if (readAll || !trail.advance(operations, period)) {
          tree = tree == null ? timeline.tree(period.version()) : tree;
          nodes = tree.size();
          trail.read(tree, period);
        }
      }
      before = period;
    }
    return trails.stream().flatMap(trail -> trail.rows().stream()).toList();
  }
}
