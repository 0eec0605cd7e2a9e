package dev.treering.diff.internal.path;

import dev.treering.diff.internal.tree.Attribute;
import dev.treering.diff.internal.tree.Tree;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * One step of a path.
 *
 * @param descendant whether {@code //} stands before it
 * @param test the kind and name of the nodes it takes
 * @param predicates the filters on those, applied in order
 */
public record Step(boolean descendant, NodeTest test, List<Predicate> predicates) {
  /** Tells whether this step selects attributes. */
  public boolean isAttribute() {
    return test.kind() == NodeTest.Kind.ATTRIBUTE;
  }

  /** Tests one node, looking at its siblings only if a position asks for that. */
  boolean accepts(Tree tree, int node) {
    if (!test.accepts(tree, node)) {
      return false;
    }
    boolean positional = false;
    for (Predicate predicate : predicates) {
      if (predicate instanceof Condition condition) {
        if (!holds(condition, tree, node)) {
          return false;
        }
      } else {
        positional = true;
      }
    }
    return !positional || childAtPosition(tree, tree.parent(node)) == node;
  }

  boolean accepts(Tree tree, int element, Attribute attribute) {
    if (!isAttribute() || !test.acceptsName(tree, element, attribute.name())) {
      return false;
    }
    for (Predicate predicate : predicates) {
      if (predicate instanceof Condition condition
          && !condition.holds(
              path -> path.steps().isEmpty() ? List.of(attribute.value()) : List.of())) {
        return false;
      }
    }
    return true;
  }

  /** Passes on each child of {@code parent} that this step takes, in order. */
  void selectChildren(Tree tree, int parent, IntConsumer selected) {
    if (firstPosition() < predicates.size()) {
      int child = childAtPosition(tree, parent);
      if (child != Tree.NONE) {
        selected.accept(child);
      }
      return;
    }
    for (int child = tree.firstChild(parent); child != Tree.NONE; child = tree.nextSibling(child)) {
      if (accepts(tree, child)) {
        selected.accept(child);
      }
    }
  }

  /** A position leaves at most one child, which the later predicates keep or drop. */
  private int childAtPosition(Tree tree, int parent) {
    int at = firstPosition();
    int wanted = predicates.get(at) instanceof Predicate.Position position ? position.index() : -1;
    int found = Tree.NONE;
    int count = 0;
    for (int child = tree.firstChild(parent);
        child != Tree.NONE && count != wanted;
        child = tree.nextSibling(child)) {
      if (test.accepts(tree, child) && passes(tree, child, 0, at)) {
        found = child;
        count++;
      }
    }
    boolean there = found != Tree.NONE && (wanted < 0 || count == wanted);
    return there && passes(tree, found, at + 1, predicates.size()) ? found : Tree.NONE;
  }

  private boolean passes(Tree tree, int node, int from, int to) {
    for (Predicate predicate : predicates.subList(from, to)) {
      if ((predicate instanceof Condition condition && !holds(condition, tree, node))
          || (predicate instanceof Predicate.Position position && position.index() != 1)) {
        return false;
      }
    }
    return true;
  }

  private int firstPosition() {
    int at = 0;
    while (at < predicates.size() && predicates.get(at) instanceof Condition) {
      at++;
    }
    return at;
  }

  private static boolean holds(Condition condition, Tree tree, int node) {
    return condition.holds(path -> path.values(tree, node));
  }
}
