package dev.treering.diff.internal.merge;

import dev.treering.diff.Rule;
import dev.treering.diff.internal.match.KeyHashes;
import dev.treering.diff.internal.match.Matchers;
import dev.treering.diff.internal.match.Matching;
import dev.treering.diff.internal.tree.Checksum;
import dev.treering.diff.internal.tree.NodeKind;
import dev.treering.diff.internal.tree.Tree;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** Which base node each node of one version descends from: in effect, its XID. */
final class Lineage {
  private static final String[] NAMING_ATTRIBUTES = {"id", "name", "key"};

  final Tree tree;
  private final int[] toBase;
  private final int[] fromBase;
  private final long[] identities;
  private final long[] declaredKeys;

  /** Texts that came from another element, each with its base node. */
  private final Map<Integer, Integer> movedTexts = new HashMap<>();

  /** The base texts that this version has unchanged, in any place. */
  private final BitSet keptTexts = new BitSet();

  private Lineage(Tree base, Tree tree, int[] toBase, Rule rule) {
    this.tree = tree;
    this.toBase = toBase;
    declaredKeys = KeyHashes.of(tree, rule);
    fromBase = new int[base.size()];
    Arrays.fill(fromBase, Tree.NONE);
    for (int node = 1; node < tree.size(); node++) {
      int before = toBase[node];
      if (before != Tree.NONE && tree.kind(node) == NodeKind.TEXT) {
        keptTexts.set(before, tree.hash(node) == base.hash(before));
        if (toBase[tree.parent(node)] != base.parent(before)) {
          movedTexts.put(node, before);
        }
        toBase[node] = Tree.NONE;
      }
    }
    identities = new long[tree.size()];
    for (int node = tree.size() - 1; node >= 0; node--) {
      if (toBase[node] != Tree.NONE) {
        fromBase[toBase[node]] = node;
        identities[node] = Checksum.mix(1, toBase[node]);
      } else {
        identities[node] = tree.hash(node);
        for (int child = tree.firstChild(node);
            child != Tree.NONE;
            child = tree.nextSibling(child)) {
          identities[node] = Checksum.mix(identities[node], identities[child]);
        }
      }
    }
  }

  static Lineage ofBase(Tree base, Rule rule) {
    int[] same = new int[base.size()];
    Arrays.setAll(same, node -> node);
    return new Lineage(base, base, same, rule);
  }

  static Lineage of(Tree base, Tree side, Rule rule) {
    Matching matching = Matchers.of(rule.algorithm()).match(base, side, rule);
    int[] toBase = new int[side.size()];
    Arrays.setAll(toBase, matching::oldOf);
    if (toBase[side.root()] == Tree.NONE && matching.newOf(base.root()) == Tree.NONE) {
      toBase[side.root()] = base.root();
    }
    followUniqueTexts(matching, toBase);
    dropCoincidences(matching, toBase);
    int baseRoot = base.root();
    int sideRoot = side.root();
    for (int node = 1; node < toBase.length; node++) {
      if (toBase[node] == Tree.NONE
          || !side.contains(sideRoot, node)
          || !base.contains(baseRoot, toBase[node])) {
        toBase[node] = Tree.NONE;
      }
    }
    return new Lineage(base, side, toBase, rule);
  }

  /** A matcher passes over the move of a short text, since it saves nothing. */
  private static void followUniqueTexts(Matching matching, int[] toBase) {
    Tree base = matching.oldTree();
    Map<Long, Integer> vanished = new HashMap<>();
    for (int node = 1; node < base.size(); node++) {
      if (base.kind(node) == NodeKind.TEXT) {
        vanished.merge(
            base.hash(node),
            matching.newOf(node) == Tree.NONE ? node : Tree.NONE,
            (first, second) -> Tree.NONE);
      }
    }
    for (int node = 1; node < toBase.length; node++) {
      if (toBase[node] == Tree.NONE) {
        toBase[node] = vanished.getOrDefault(matching.newTree().hash(node), Tree.NONE);
      }
    }
  }

  /**
   * A diff saves space by moving a field from a deleted record into a new one. A merge must not
   * take that for an intent, or it would carry the other side's edits along.
   */
  private static void dropCoincidences(Matching matching, int[] toBase) {
    Tree side = matching.newTree();
    long[] inherited = new long[side.size()];
    for (int node = side.size() - 1; node > 0; node--) {
      inherited[side.parent(node)] +=
          toBase[node] == Tree.NONE ? inherited[node] : side.weight(node);
    }
    boolean[] mostlyNew = new boolean[side.size()];
    for (int node = 1; node < side.size(); node++) {
      int parent = side.parent(node);
      if (toBase[node] == Tree.NONE) {
        mostlyNew[node] =
            toBase[parent] == Tree.NONE
                ? mostlyNew[parent]
                : 2 * inherited[node] < side.weight(node);
      } else if (mostlyNew[parent]) {
        int oldParent = matching.oldTree().parent(toBase[node]);
        int heir = matching.newOf(oldParent);
        if (oldParent != matching.oldTree().root()
            && (heir == Tree.NONE || toBase[heir] == Tree.NONE)) {
          toBase[node] = Tree.NONE;
          mostlyNew[node] = true;
        }
      }
    }
  }

  int toBase(int node) {
    return toBase[node];
  }

  int fromBase(int baseNode) {
    return fromBase[baseNode];
  }

  /** Tells whether a node is a text that this side moved, and that another deleted or edited. */
  boolean isTextMovedAgainst(int node, Lineage other) {
    Integer before = movedTexts.get(node);
    return before != null && !other.keptTexts.get(before);
  }

  /** Returns a number that is equal across versions for one base node, and for equal inserts. */
  long identity(int node) {
    return identities[node];
  }

  /** Returns a hash of what names an element among its siblings, or 0 if nothing does. */
  long recordKey(int node) {
    long key = declaredKeys[node];
    for (int i = 0; key == 0 && i < NAMING_ATTRIBUTES.length; i++) {
      String value = tree.attribute(node, NAMING_ATTRIBUTES[i]);
      key = value == null ? 0 : Checksum.of(value);
    }
    return key == 0 ? 0 : Checksum.mix(tree.label(node), key);
  }
}
