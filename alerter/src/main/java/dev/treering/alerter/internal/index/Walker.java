package dev.treering.alerter.internal.index;

import dev.treering.alerter.internal.filter.Spot;
import dev.treering.alerter.internal.index.States.Mark;
import dev.treering.diff.internal.path.NodeTest;
import dev.treering.diff.internal.tree.Name;
import dev.treering.diff.internal.tree.Tree;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Runs the path automaton down one tree, to just the nodes asked for. It keeps the states of the
 * last node's ancestors, so nodes asked for in document order share them.
 */
final class Walker {
  private final StateTable table;
  private final Probe probe;
  private final Tree tree;
  private final Deque<Level> levels = new ArrayDeque<>();

  /** The states that end at a node, and those of a {@code //} at or above it. */
  private record Level(int node, StateList reached, StateList looping) {}

  Walker(StateTable table, Probe probe, Tree tree, StateList starts) {
    this.table = table;
    this.probe = probe;
    this.tree = tree;
    levels.push(level(0, starts, new StateList()));
  }

  /** Returns the states that end at a node or attribute of this tree. */
  StateList statesAt(Spot spot) {
    Level level = descendTo(spot.node());
    return spot.attribute() == null ? level.reached() : advance(level, spot);
  }

  private Level descendTo(int node) {
    while (levels.element().node() != node && !tree.contains(levels.element().node(), node)) {
      levels.pop();
    }
    Deque<Integer> missing = new ArrayDeque<>();
    for (int at = node; at != levels.element().node(); at = tree.parent(at)) {
      missing.push(at);
    }
    for (int at : missing) {
      Level parent = levels.element();
      levels.push(level(at, advance(parent, new Spot(tree, at, null)), parent.looping()));
    }
    return levels.element();
  }

  private Level level(int node, StateList reached, StateList inherited) {
    StateList looping = inherited;
    for (int i = 0; i < reached.size(); i++) {
      long loop = States.mark(reached.get(i), Mark.DESCENDANT);
      if (table.has(loop)) {
        looping = looping == inherited ? inherited.copy() : looping;
        looping.add(loop);
      }
    }
    return new Level(node, reached, looping);
  }

  private StateList advance(Level parent, Spot spot) {
    StateList reached = new StateList();
    for (int i = 0; i < parent.reached().size(); i++) {
      advance(parent.reached().get(i), spot, reached);
    }
    for (int i = 0; i < parent.looping().size(); i++) {
      advance(parent.looping().get(i), spot, reached);
    }
    return reached;
  }

  private void advance(long state, Spot spot, StateList reached) {
    Name attribute = spot.attribute();
    NodeTest.Kind kind = attribute != null ? NodeTest.Kind.ATTRIBUTE : kindOf(spot.node());
    take(state, kind, null, spot, reached);
    if (attribute != null) {
      take(state, kind, attribute.local(), spot, reached);
      return;
    }
    take(state, NodeTest.Kind.NODE, null, spot, reached);
    if (kind == NodeTest.Kind.ELEMENT || kind == NodeTest.Kind.PI) {
      take(state, kind, tree.name(spot.node()).local(), spot, reached);
    }
  }

  private void take(
      long state, NodeTest.Kind kind, @Nullable String local, Spot spot, StateList reached) {
    long next = States.step(state, kind, local);
    if (table.has(next)) {
      reached.add(next);
      long tested = States.mark(next, Mark.PROBE);
      if (table.has(tested)) {
        probe.follow(tested, spot, reached::add);
      }
    }
  }

  private NodeTest.Kind kindOf(int node) {
    return switch (tree.kind(node)) {
      case ELEMENT, DOCUMENT -> NodeTest.Kind.ELEMENT;
      case TEXT -> NodeTest.Kind.TEXT;
      case COMMENT -> NodeTest.Kind.COMMENT;
      case PI -> NodeTest.Kind.PI;
    };
  }
}
