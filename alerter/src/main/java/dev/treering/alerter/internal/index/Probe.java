package dev.treering.alerter.internal.index;

import dev.treering.alerter.internal.filter.Spot;
import dev.treering.alerter.internal.index.States.Mark;
import dev.treering.diff.internal.path.NodeTest;
import dev.treering.diff.internal.tree.Attribute;
import dev.treering.diff.internal.tree.NodeKind;
import dev.treering.diff.internal.tree.Tree;
import java.util.function.LongConsumer;

/**
 * Finds the string tests that a node passes, by looking its own values up. So the cost is the
 * node's, however many values are being watched for.
 */
final class Probe {
  private final StateTable table;

  Probe(StateTable table) {
    this.table = table;
  }

  /** Passes on the state after each test, from {@code state}, that the node or its fields pass. */
  void follow(long state, Spot spot, LongConsumer passed) {
    long equals = States.mark(state, Mark.EQUALS);
    if (table.has(equals)) {
      pass(States.text(equals, spot.value()), passed);
    }
    long infix = States.mark(state, Mark.INFIX);
    if (table.has(infix)) {
      findInfixes(infix, States.withoutSpace(spot.value()), passed);
    }
    if (spot.attribute() == null) {
      followFields(state, spot.tree(), spot.node(), passed);
    }
  }

  private void followFields(long state, Tree tree, int node, LongConsumer passed) {
    if (tree.kind(node) == NodeKind.ELEMENT) {
      for (Attribute attribute : tree.attributes(node)) {
        long next = States.step(state, NodeTest.Kind.ATTRIBUTE, attribute.name().local());
        if (table.has(next)) {
          follow(next, new Spot(tree, node, attribute.name()), passed);
        }
      }
    }
    for (int child = tree.firstChild(node); child != Tree.NONE; child = tree.nextSibling(child)) {
      if (tree.kind(child) == NodeKind.ELEMENT) {
        long next = States.step(state, NodeTest.Kind.ELEMENT, tree.name(child).local());
        if (table.has(next)) {
          follow(next, new Spot(tree, child, null), passed);
        }
      }
    }
  }

  /** Slides a window over the text for each length of literal in use, as Rabin and Karp do. */
  private void findInfixes(long state, String text, LongConsumer passed) {
    long oldest = 1;
    for (int length = 1; length <= Math.min(States.MAX_INFIX, text.length()); length++) {
      oldest = States.extend(oldest, 0);
      long sized = States.length(state, length);
      if (!table.has(sized)) {
        continue;
      }
      long window = 0;
      for (int end = 0; end < text.length(); end++) {
        window -= end < length ? 0 : oldest * text.charAt(end - length);
        window = States.extend(window, text.charAt(end));
        pass(States.next(sized, window), passed);
      }
    }
  }

  private void pass(long state, LongConsumer passed) {
    if (table.has(state)) {
      passed.accept(state);
    }
  }
}
