package dev.treering.query.internal.search;

import dev.treering.diff.internal.tree.Tree;
import dev.treering.query.internal.past.Period;
import dev.treering.query.internal.timeline.Timeline;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Brings one document's entries up to the end of its timeline.
 *
 * <p>A passage that opens during the pass is written only when it closes or the pass ends, so each
 * entry is written once however many versions are caught up on.
 */
final class DocumentIndexer {
  private final Entries entries;
  private final Timeline timeline;

  /** By XID and then by {@link Entries#attribute}: when each unwritten passage opened. */
  private final Map<Integer, Map<Long, Long>> opened = new HashMap<>();

  DocumentIndexer(Entries entries, Timeline timeline) {
    this.entries = entries;
    this.timeline = timeline;
  }

  void catchUp() throws IOException {
    List<Period> periods = timeline.periods();
    Entries.Mark mark = entries.mark();
    int done = 0;
    if (mark != null
        && mark.periods() <= periods.size()
        && mark.equals(mark(periods, mark.periods()))) {
      done = (int) mark.periods();
    } else if (mark != null) {
      // A late version or a forgotten one has changed the past.
      entries.removeAll();
    }
    if (done == periods.size()) {
      return;
    }
    Period before = done == 0 ? null : periods.get(done - 1);
    Tree old = treeOf(before);
    for (Period period : periods.subList(done, periods.size())) {
      Tree next = treeOf(period);
      long time = period.from().toEpochMilli();
      if (old != null && next != null && before != null) {
        var operations = timeline.operations(before, period);
        for (int xid : Touched.between(old, next, operations)) {
          replace(passages(old, xid), passages(next, xid), time);
        }
      } else {
        replaceAll(old, next, time);
      }
      before = period;
      old = next;
    }
    writeOpen(old);
    entries.mark(mark(periods, periods.size()));
  }

  private @Nullable Tree treeOf(@Nullable Period period) {
    return period == null || period.version().gone() ? null : timeline.tree(period.version());
  }

  /** The page appears or goes. */
  private void replaceAll(@Nullable Tree old, @Nullable Tree next, long time) throws IOException {
    Tree tree = old == null ? next : old;
    for (int node = 0; tree != null && node < tree.size(); node++) {
      replace(passages(old, tree.xid(node)), passages(next, tree.xid(node)), time);
    }
  }

  private void replace(Map<Long, Passage> old, Map<Long, Passage> next, long time)
      throws IOException {
    for (Map.Entry<Long, Passage> entry : old.entrySet()) {
      Passage passage = entry.getValue();
      if (!passage.readsAs(next.get(entry.getKey()))) {
        Map<Long, Long> unwritten = opened.get(passage.xid());
        Long from = unwritten == null ? null : unwritten.remove(entry.getKey());
        long since = from == null ? entries.removeOpen(passage) : from;
        if (since < time) {
          entries.add(passage, since, time);
        }
      }
    }
    next.forEach(
        (attribute, passage) -> {
          if (!passage.readsAs(old.get(attribute))) {
            opened.computeIfAbsent(passage.xid(), xid -> new HashMap<>(2)).put(attribute, time);
          }
        });
  }

  private void writeOpen(@Nullable Tree last) throws IOException {
    for (Map.Entry<Integer, Map<Long, Long>> element : opened.entrySet()) {
      for (Map.Entry<Long, Passage> entry : passages(last, element.getKey()).entrySet()) {
        Long from = element.getValue().get(entry.getKey());
        if (from != null) {
          entries.add(entry.getValue(), from, Entries.OPEN);
        }
      }
    }
  }

  /** An element's passages, by {@link Entries#attribute}. */
  static Map<Long, Passage> passages(@Nullable Tree tree, int xid) {
    int node = tree == null ? Tree.NONE : tree.nodeOf(xid);
    if (tree == null || node == Tree.NONE || !tree.isElement(node)) {
      return Map.of();
    }
    Map<Long, Passage> passages = new HashMap<>();
    Passage.of(tree, node).forEach(passage -> passages.put(Entries.attribute(passage), passage));
    return passages;
  }

  private static Entries.Mark mark(List<Period> periods, long count) {
    long hash = 0;
    for (Period period : periods.subList(0, (int) count)) {
      long checksum = period.version().gone() ? 0 : period.version().requireContent().checksum();
      for (long part :
          new long[] {period.version().number(), period.from().toEpochMilli(), checksum}) {
        hash = Long.rotateLeft((hash ^ part) * 0x9e3779b97f4a7c15L, 29);
      }
    }
    return new Entries.Mark(count, hash);
  }
}
