package dev.treering.query.internal.search;

import dev.treering.diff.internal.path.NodePath;
import dev.treering.diff.internal.path.NodeTest;
import dev.treering.diff.internal.path.Step;
import dev.treering.diff.internal.tree.NodeKind;
import dev.treering.diff.internal.tree.Tree;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The part of one version that a search looks in: all of it, or what is inside a path. */
final class Scope {
  private final Tree tree;
  private final @Nullable NodePath path;
  private final BitSet inside = new BitSet();
  private final BitSet asked = new BitSet();
  private final BitSet withText = new BitSet();

  Scope(Tree tree, @Nullable NodePath path) {
    this.tree = tree;
    this.path = path;
    if (path == null) {
      inside.set(0, tree.size());
    } else if (!path.selectsAttribute()) {
      for (int node : path.select(tree)) {
        if (tree.kind(node) == NodeKind.TEXT) {
          inside.set(tree.parent(node));
        } else {
          inside.set(node, node + tree.subtreeSize(node));
        }
      }
    }
  }

  /** The names that any passage inside the path has above it. */
  static List<String> namesOn(NodePath path) {
    List<String> names = new ArrayList<>();
    for (Step step : path.steps()) {
      String local = step.test().local();
      if (local != null && step.test().kind() != NodeTest.Kind.PI) {
        names.add(local);
      }
    }
    return names;
  }

  /** Whether to report a passage: it is in scope, and not part of another that is. */
  boolean shows(int element, Passage passage) {
    if (passage.attribute() != null) {
      return (path != null && path.selectsAttribute())
          ? path.matchesAttribute(tree, element, passage.attribute())
          : inside.get(element);
    }
    for (int node = element; node > 0 && Passage.isInline(tree, node); node = tree.parent(node)) {
      int parent = tree.parent(node);
      if (inside.get(parent) && hasText(parent)) {
        return false;
      }
    }
    return inside.get(element);
  }

  /** Remembered, since a parent of a million hits would be read through for each of them. */
  private boolean hasText(int element) {
    if (!asked.get(element)) {
      asked.set(element);
      withText.set(element, Passage.hasText(tree, element));
    }
    return withText.get(element);
  }
}
