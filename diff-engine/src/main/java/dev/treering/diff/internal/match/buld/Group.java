package dev.treering.diff.internal.match.buld;

import dev.treering.diff.internal.tree.IntList;
import dev.treering.diff.internal.tree.Tree;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The children of two paired nodes that have one name, where some of them are still free. */
final class Group {
  private static final int SAMPLE = 16;

  final IntList olds = new IntList();
  final IntList news = new IntList();

  /** The old ones that have a partner already. */
  final IntList kept = new IntList();

  private int newTotal;

  /** Returns whether either version has more than one of the name. */
  boolean areRecords() {
    return olds.size() + kept.size() > 1 || newTotal > 1;
  }

  /** Returns whether the new version has none of the name. */
  boolean vanished() {
    return newTotal == 0;
  }

  /** Returns whether the old version had none of the name. */
  boolean appeared() {
    return olds.isEmpty() && kept.isEmpty();
  }

  /** Returns some of those that have a partner, evenly spread, to show what all have in common. */
  int[] sample() {
    int[] sample = new int[Math.min(SAMPLE, kept.size())];
    for (int i = 0; i < sample.length; i++) {
      sample[i] = kept.get((int) ((long) i * kept.size() / sample.length));
    }
    return sample;
  }

  /** Groups two lists of children by name. A name that only changed its namespace is one group. */
  static List<Group> of(Pairing pairing, int[] oldChildren, int[] newChildren) {
    Tree old = pairing.old.tree;
    Tree next = pairing.next.tree;
    Map<Long, Group> groups = new LinkedHashMap<>();
    for (int child : oldChildren) {
      if (pairing.old.isFree(child)) {
        groups.computeIfAbsent(old.label(child), label -> new Group()).olds.add(child);
      }
    }
    for (int child : newChildren) {
      if (pairing.next.isFree(child)) {
        groups.computeIfAbsent(next.label(child), label -> new Group()).news.add(child);
      }
    }
    for (int child : oldChildren) {
      Group group = pairing.old.isFree(child) ? null : groups.get(old.label(child));
      if (group != null) {
        group.kept.add(child);
      }
    }
    for (int child : newChildren) {
      Group group = groups.get(next.label(child));
      if (group != null) {
        group.newTotal++;
      }
    }
    return joinByLocalName(groups.values(), old, next);
  }

  private static List<Group> joinByLocalName(Iterable<Group> groups, Tree old, Tree next) {
    List<Group> joined = new ArrayList<>();
    Map<String, Group> vanished = new LinkedHashMap<>();
    for (Group group : groups) {
      Group before = null;
      if (group.vanished() && old.isElement(group.olds.get(0))) {
        vanished.put(old.name(group.olds.get(0)).local(), group);
      } else if (group.appeared() && next.isElement(group.news.get(0))) {
        before = vanished.remove(next.name(group.news.get(0)).local());
      }
      if (before == null) {
        joined.add(group);
      } else {
        before.newTotal = group.newTotal;
        for (int node : group.news.toArray()) {
          before.news.add(node);
        }
      }
    }
    return joined;
  }
}
