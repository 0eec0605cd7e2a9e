package dev.treering.alerter.internal.index;

import dev.treering.alerter.internal.filter.Spot;
import dev.treering.alerter.internal.index.States.Mark;
import dev.treering.diff.internal.path.NodeTest;
import dev.treering.diff.internal.tree.Attribute;
import dev.treering.diff.internal.tree.NodeKind;
import dev.treering.diff.internal.tree.Tree;
import dev.treering.query.internal.number.PageNumbers;
import java.math.BigDecimal;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;

/**
 * Finds the tests of a value that a node passes, by looking its own values up. So the cost is the
 * node's, however many values are being watched for.
 */
final class Probe {
  private static final Pattern PLAIN_NUMBER = Pattern.compile("-?[0-9]{1,30}(\\.[0-9]{1,30})?");
  private static final double ANY = Double.POSITIVE_INFINITY;

  private final StateTable table;
  private final Thresholds thresholds;

  Probe(StateTable table, Thresholds thresholds) {
    this.table = table;
    this.thresholds = thresholds;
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
    findNumbers(state, Mark.NUMBER, spot, passed);
    findNumbers(state, Mark.PAGE_NUMBER, spot, passed);
    if (spot.attribute() == null) {
      followFields(state, spot.tree(), spot.node(), passed);
    }
  }

  /** A value that XPath might read otherwise, or fail on, passes every comparison. */
  private void findNumbers(long from, Mark reader, Spot spot, LongConsumer passed) {
    long state = States.mark(from, reader);
    if (!table.has(state)) {
      return;
    }
    String text = spot.value().trim();
    double least = -ANY;
    double most = ANY;
    boolean leaf =
        spot.attribute() != null
            || spot.tree().subtreeSize(spot.node()) == 1
            || spot.tree().holdsOnlyText(spot.node());
    if (leaf && reader == Mark.PAGE_NUMBER) {
      least = PageNumbers.read(spot.value()).map(BigDecimal::doubleValue).orElse(Double.NaN);
      most = least;
    } else if (leaf && PLAIN_NUMBER.matcher(text).matches()) {
      least = Double.parseDouble(text);
      most = least;
    }
    thresholds.between(States.mark(state, Mark.UNDER), least, ANY, passed);
    thresholds.between(States.mark(state, Mark.OVER), -ANY, most, passed);
    thresholds.between(States.mark(state, Mark.SAME), least, most, passed);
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
