package dev.treering.alerter.internal.match;

import dev.treering.alerter.Kind;
import dev.treering.alerter.internal.filter.Spot;
import dev.treering.alerter.internal.filter.Touch;
import dev.treering.diff.ChangeType;
import dev.treering.diff.internal.delta.Diff;
import dev.treering.diff.internal.delta.Edit;
import dev.treering.diff.internal.match.Matching;
import dev.treering.diff.internal.tree.Attribute;
import dev.treering.diff.internal.tree.Name;
import dev.treering.diff.internal.tree.NodeKind;
import dev.treering.diff.internal.tree.Tree;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The nodes that a diff touches, as a path sees them: every node inside an inserted or deleted
 * subtree, and every element around a change. It visits nothing else.
 */
final class Touches {
  private final Diff diff;
  private final Tree old;
  private final Tree next;
  private final Matching matching;
  private final List<Edit> listed;

  Touches(Diff diff) {
    this.diff = diff;
    old = diff.oldTree();
    next = diff.newTree();
    matching = diff.matching();
    listed = diff.listed();
  }

  /** Passes on the document and each of its nodes and attributes, as new or as gone. */
  static void whole(Tree tree, Kind kind, Consumer<Touch> each) {
    for (int node = 0; node < tree.size(); node++) {
      each.accept(alone(kind, new Spot(tree, node, null)));
      for (Attribute attribute : attributes(tree, node)) {
        each.accept(alone(kind, new Spot(tree, node, attribute.name())));
      }
    }
  }

  static Touch alone(Kind kind, Spot spot) {
    boolean went = kind == Kind.DELETE || kind == Kind.GONE;
    return new Touch(kind, went ? spot : null, went ? null : spot);
  }

  static Kind kindOf(Edit edit) {
    return switch (edit.type()) {
      case INSERT -> Kind.INSERT;
      case DELETE -> Kind.DELETE;
      case UPDATE -> Kind.UPDATE;
      case MOVE -> Kind.MOVE;
      case RENAME -> Kind.RENAME;
    };
  }

  /** Returns the node that a listed change names, which for an only text is its element. */
  Touch named(Edit edit) {
    if (edit.type() == ChangeType.UPDATE
        && edit.attribute() == null
        && next.kind(edit.newNode()) == NodeKind.TEXT) {
      int was = old.parent(edit.oldNode());
      int is = next.parent(edit.newNode());
      if (matching.newOf(was) == is && old.holdsOnlyText(was) && next.holdsOnlyText(is)) {
        return both(Kind.UPDATE, was, is, null);
      }
    }
    return exactly(edit);
  }

  /** Passes on each node and attribute to which one kind of thing happened. */
  void forEach(Kind kind, Consumer<Touch> each) {
    if (kind == Kind.UPDATE) {
      for (int node : updatedAround()) {
        each.accept(both(kind, matching.oldOf(node), node, null));
      }
    }
    for (Edit edit : listed) {
      if (kindOf(edit) != kind) {
        continue;
      }
      if (edit.attribute() == null && kind == Kind.INSERT) {
        unmatched(kind, next, edit.newNode(), matching::oldOf, each);
      } else if (edit.attribute() == null && kind == Kind.DELETE) {
        unmatched(kind, old, edit.oldNode(), matching::newOf, each);
      } else {
        each.accept(exactly(edit));
      }
    }
  }

  private Touch exactly(Edit edit) {
    Kind kind = kindOf(edit);
    return switch (kind) {
      case INSERT -> alone(kind, new Spot(next, edit.newNode(), edit.attribute()));
      case DELETE -> alone(kind, new Spot(old, edit.oldNode(), edit.attribute()));
      default -> both(kind, edit.oldNode(), edit.newNode(), edit.attribute());
    };
  }

  private Touch both(Kind kind, int oldNode, int newNode, @Nullable Name attribute) {
    return new Touch(kind, new Spot(old, oldNode, attribute), new Spot(next, newNode, attribute));
  }

  /** A matched node inside is skipped whole: it keeps its XID, and what it holds has own edits. */
  private void unmatched(
      Kind kind, Tree tree, int top, IntUnaryOperator partner, Consumer<Touch> each) {
    int end = top + tree.subtreeSize(top);
    int node = top;
    while (node < end) {
      if (partner.applyAsInt(node) != Tree.NONE || diff.isIgnored(tree, node)) {
        node += tree.subtreeSize(node);
        continue;
      }
      each.accept(alone(kind, new Spot(tree, node, null)));
      for (Attribute attribute : attributes(tree, node)) {
        if (!diff.isIgnored(tree, node, attribute.name())) {
          each.accept(alone(kind, new Spot(tree, node, attribute.name())));
        }
      }
      node++;
    }
  }

  /** Returns the new side of each kept element in which something other than order changed. */
  private Set<Integer> updatedAround() {
    Set<Integer> inOld = new HashSet<>();
    Set<Integer> inNew = new TreeSet<>();
    for (Edit edit : listed) {
      if (edit.attribute() != null) {
        climb(old, edit.oldNode(), inOld);
        climb(next, edit.newNode(), inNew);
      } else if (!isReordering(edit)) {
        if (edit.type() != ChangeType.INSERT) {
          climb(old, old.parent(edit.oldNode()), inOld);
        }
        if (edit.type() != ChangeType.DELETE) {
          climb(next, next.parent(edit.newNode()), inNew);
        }
      }
    }
    inOld.forEach(node -> inNew.add(matching.newOf(node)));
    inNew.removeIf(
        node ->
            node == Tree.NONE
                || matching.oldOf(node) == Tree.NONE
                || old.hash(matching.oldOf(node)) == next.hash(node));
    return inNew;
  }

  private boolean isReordering(Edit edit) {
    return edit.type() == ChangeType.MOVE
        && matching.newOf(old.parent(edit.oldNode())) == next.parent(edit.newNode());
  }

  private static void climb(Tree tree, int from, Set<Integer> reached) {
    int node = from;
    while (node != Tree.NONE && reached.add(node)) {
      node = tree.parent(node);
    }
  }

  private static List<Attribute> attributes(Tree tree, int node) {
    return tree.isElement(node) ? tree.attributes(node) : List.of();
  }
}
