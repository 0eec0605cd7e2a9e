package dev.treering.diff.internal.match.fmes;

import dev.treering.diff.Rule;
import dev.treering.diff.internal.match.KeyHashes;
import dev.treering.diff.internal.tree.Attribute;
import dev.treering.diff.internal.tree.Checksum;
import dev.treering.diff.internal.tree.Tree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A tree's leaves in document order, so that each element's are one run of them. */
final class Leaves {
  final Tree tree;
  final long[] labels;
  private final List<Leaf> all = new ArrayList<>();
  private final int[] firsts;
  private final int[] holders;

  Leaves(Tree tree, Rule rule) {
    this.tree = tree;
    labels = KeyHashes.labels(tree, rule);
    firsts = new int[tree.size() + 1];
    for (int node = 1; node < tree.size(); node++) {
      firsts[node] = all.size();
      long context = tree.label(tree.parent(node));
      if (!tree.isElement(node)) {
        all.add(new Leaf(node, labels[node], context, tree.value(node)));
        continue;
      }
      List<Attribute> attributes = new ArrayList<>(tree.attributes(node));
      attributes.sort(Comparator.comparing(attribute -> attribute.name().expanded()));
      for (Attribute attribute : attributes) {
        long label = Checksum.mix(labels[node], Checksum.of(attribute.name().expanded()));
        all.add(new Leaf(Tree.NONE, label, context, attribute.value()));
      }
      if (attributes.isEmpty() && tree.subtreeSize(node) == 1) {
        all.add(new Leaf(Tree.NONE, labels[node], context, ""));
      }
    }
    firsts[tree.size()] = all.size();
    holders = new int[all.size()];
    for (int node = 1; node < tree.size(); node++) {
      for (int leaf = firsts[node]; leaf < firsts[node + 1]; leaf++) {
        holders[leaf] = node;
      }
    }
  }

  int size() {
    return all.size();
  }

  Leaf get(int leaf) {
    return all.get(leaf);
  }

  /** Returns the lowest node that a leaf is, or is in. */
  int holder(int leaf) {
    return holders[leaf];
  }

  /** Tells whether a leaf is an attribute of an element that has content as well. */
  boolean isOrnament(int leaf) {
    return tree.subtreeSize(holders[leaf]) > 1;
  }

  int first(int node) {
    return firsts[node];
  }

  int end(int node) {
    return firsts[node + tree.subtreeSize(node)];
  }
}
