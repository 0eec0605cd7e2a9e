package dev.treering.diff.internal.match;

import dev.treering.diff.Rule;
import dev.treering.diff.internal.key.DeclaredKeys;
import dev.treering.diff.internal.tree.Checksum;
import dev.treering.diff.internal.tree.Tree;
import java.util.HashMap;
import java.util.Map;

/** The keys that a rule names. No matcher pairs two records whose keys differ. */
public final class KeyHashes {
  private KeyHashes() {}

  /** Returns a hash of each node's key, or 0 for a node without one. */
  public static long[] of(Tree tree, Rule rule) {
    long[] keys = new long[tree.size()];
    DeclaredKeys declared = new DeclaredKeys(rule.keys());
    for (int parent = 0; parent < tree.size() && !declared.isEmpty(); parent++) {
      int[] children = tree.children(parent);
      Map<Long, Integer> counts = new HashMap<>();
      for (int child : children) {
        counts.merge(tree.label(child), 1, Integer::sum);
      }
      for (int child : children) {
        boolean hasNamesakes = counts.getOrDefault(tree.label(child), 0) > 1;
        DeclaredKeys.Key key =
            tree.isElement(child) ? declared.of(tree, child, hasNamesakes) : null;
        keys[child] = key == null ? 0 : Checksum.of(key.value());
      }
    }
    return keys;
  }

  /** Returns each node's label with its key mixed in. */
  public static long[] labels(Tree tree, Rule rule) {
    long[] labels = of(tree, rule);
    for (int node = 0; node < labels.length; node++) {
      labels[node] = Checksum.mix(tree.label(node), labels[node]);
    }
    return labels;
  }
}
