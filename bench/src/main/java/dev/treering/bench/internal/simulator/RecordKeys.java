package dev.treering.bench.internal.simulator;

import dev.treering.diff.internal.tree.NodeKind;
import dev.treering.diff.internal.tree.Tree;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What identifies a document's records, given as {@code item/guid} or {@code string/@name}. */
final class RecordKeys {
  private final Map<String, List<String>> stepsByRecord = new HashMap<>();

  RecordKeys(List<String> keys) {
    for (String key : keys) {
      List<String> steps = List.of(key.split("/", -1));
      stepsByRecord.put(steps.get(0), steps.subList(1, steps.size()));
    }
  }

  /** Returns the nodes that hold a key, lead to one or lie inside one. */
  BitSet nodesIn(Tree tree) {
    BitSet nodes = new BitSet();
    for (int node = 1; node < tree.size(); node++) {
      if (tree.kind(node) == NodeKind.ELEMENT && leadsToKey(tree, tree.parent(node), node)) {
        nodes.set(node, node + tree.subtreeSize(node));
      }
    }
    return nodes;
  }

  /** Returns whether an element, as a child of another, would be taken for its key. */
  boolean leadsToKey(Tree tree, int parent, int element) {
    if (tree.kind(parent) != NodeKind.ELEMENT) {
      return false;
    }
    List<String> steps = stepsOf(tree.name(parent).local());
    return !steps.isEmpty() && steps.get(0).equals(tree.name(element).local());
  }

  /** Returns the steps from a record to its key; none for an element that is no record. */
  List<String> stepsOf(String localName) {
    return stepsByRecord.getOrDefault(localName, List.of());
  }
}
