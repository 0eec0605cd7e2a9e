package dev.treering.query.internal.stats;

import dev.treering.diff.Rule;
import dev.treering.diff.internal.delta.Operation;
import dev.treering.diff.internal.delta.Paths;
import dev.treering.diff.internal.path.NodePath;
import dev.treering.diff.internal.tree.Name;
import dev.treering.diff.internal.tree.NodeKind;
import dev.treering.diff.internal.tree.Tree;
import dev.treering.query.DocumentStats;
import dev.treering.query.DocumentStats.PathStats;
import dev.treering.query.internal.past.Period;
import dev.treering.query.internal.timeline.Timeline;
import dev.treering.store.internal.documents.VersionRecord;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Counts one document's changes by path and by node.
 *
 * <p>The deltas are read newest first. An operation names only an XID, so it is placed in the tree
 * at hand, and an older version is rebuilt only for a node which that tree does not have.
 */
public final class ChangeTally {
  /** A node is noisy if this share of the crawls changed it, and there were enough to tell. */
  private static final double NOISY_SHARE = 0.8;

  private static final int NOISY_AT_LEAST = 3;
  private static final int MOST_PATHS = 100;

  /** A value: an attribute, the text in an element, a comment or a PI. */
  private record Value(int xid, @Nullable Name attribute) {}

  private static final class Count {
    int versions;
    long changes;
    int lastStep = -1;

    void add(int step) {
      versions += step == lastStep ? 0 : 1;
      changes++;
      lastStep = step;
    }
  }

  private final Timeline timeline;
  private final Count all = new Count();
  private final Map<String, Count> byPath = new HashMap<>();
  private final Map<Value, Count> byValue = new HashMap<>();
  private @Nullable Tree atHand;

  private ChangeTally(Timeline timeline) {
    this.timeline = timeline;
  }

  /** The statistics of a document. What its rule already ignores is not called noisy. */
  public static DocumentStats of(Timeline timeline, Rule rule) {
    ChangeTally tally = new ChangeTally(timeline);
    List<Period> periods = timeline.withContent();
    for (int at = periods.size() - 1; at > 0; at--) {
      Period from = periods.get(at - 1);
      Period to = periods.get(at);
      for (Operation operation : timeline.operations(from, to)) {
        if (!operation.quiet()) {
          tally.add(operation, (operation instanceof Operation.Delete ? from : to).version(), at);
        }
      }
    }
    List<VersionRecord> versions =
        timeline.history().log().stream().filter(each -> !each.gone()).toList();
    return new DocumentStats(
        timeline.url(),
        timeline.crawls(),
        versions.size(),
        tally.all.versions,
        tally.all.changes,
        timeline.periods().get(0).from(),
        timeline.history().state().latestCrawl(),
        versions.stream().mapToLong(VersionRecord::bytes).sum(),
        timeline.history().stored().storedBytes(),
        busiest(tally.byPath),
        tally.byValue.isEmpty()
            ? List.of()
            : tally.noisy(periods.get(periods.size() - 1).version(), rule));
  }

  private void add(Operation operation, VersionRecord version, int step) {
    if (atHand == null || atHand.nodeOf(operation.xid()) == Tree.NONE) {
      atHand = timeline.tree(version);
    }
    Tree tree = atHand;
    int node = tree.nodeOf(operation.xid());
    boolean text = tree.kind(node) == NodeKind.TEXT;
    node = text && tree.holdsOnlyText(tree.parent(node)) ? tree.parent(node) : node;
    Name attribute = operation instanceof Operation.Update update ? update.attribute() : null;
    all.add(step);
    byPath.computeIfAbsent(plainPath(tree, node, attribute), path -> new Count()).add(step);
    if (text || operation instanceof Operation.Update) {
      byValue.computeIfAbsent(new Value(tree.xid(node), attribute), value -> new Count()).add(step);
    }
  }

  /** The noisy nodes of the latest content, under one plain path where most at that path are. */
  private List<PathStats> noisy(VersionRecord version, Rule rule) {
    Tree tree = timeline.tree(version);
    double often = Math.max(NOISY_AT_LEAST, NOISY_SHARE * (timeline.crawls() - 1));
    List<NodePath> ignored = rule.ignored().stream().map(NodePath::parse).toList();
    Map<String, Map<Value, Count>> groups = new TreeMap<>();
    byValue.forEach(
        (value, count) -> {
          int node = tree.nodeOf(value.xid());
          if (count.versions >= often
              && node != Tree.NONE
              && !isIgnored(ignored, tree, node, value)) {
            groups
                .computeIfAbsent(plainPath(tree, node, value.attribute()), path -> new HashMap<>())
                .put(value, count);
          }
        });
    Paths paths = timeline.paths(version);
    Map<String, Count> noisy = new HashMap<>();
    groups.forEach(
        (plain, group) -> {
          if (group.size() >= NOISY_SHARE * NodePath.parse(plain).select(tree).length) {
            noisy.put(plain, byPath.getOrDefault(plain, group.values().iterator().next()));
          } else {
            group.forEach((value, count) -> noisy.put(keyedPath(tree, paths, value), count));
          }
        });
    return busiest(noisy);
  }

  private static boolean isIgnored(List<NodePath> ignored, Tree tree, int node, Value value) {
    for (NodePath path : ignored) {
      if (value.attribute() != null && path.matchesAttribute(tree, node, value.attribute())) {
        return true;
      }
      for (int at = node; at > 0; at = tree.parent(at)) {
        if (path.matches(tree, at)) {
          return true;
        }
      }
    }
    return false;
  }

  private static String keyedPath(Tree tree, Paths paths, Value value) {
    int node = tree.nodeOf(value.xid());
    return value.attribute() == null ? paths.of(node) : paths.of(node, value.attribute());
  }

  /** A path of names alone, which all the records of one kind share. */
  private static String plainPath(Tree tree, int node, @Nullable Name attribute) {
    Deque<String> steps = new ArrayDeque<>();
    if (attribute != null) {
      steps.push("@" + attribute.qualified());
    }
    for (int at = node; at > 0; at = tree.parent(at)) {
      steps.push(
          switch (tree.kind(at)) {
            case TEXT -> "text()";
            case COMMENT -> "comment()";
            case PI -> "processing-instruction()";
            default -> tree.name(at).qualified();
          });
    }
    return "/" + String.join("/", steps);
  }

  private static List<PathStats> busiest(Map<String, Count> counts) {
    List<PathStats> paths = new ArrayList<>();
    counts.forEach((path, count) -> paths.add(new PathStats(path, count.versions, count.changes)));
    paths.sort(
        Comparator.comparingInt(PathStats::versions)
            .thenComparingLong(PathStats::changes)
            .reversed()
            .thenComparing(PathStats::path));
    return List.copyOf(paths.subList(0, Math.min(MOST_PATHS, paths.size())));
  }
}
