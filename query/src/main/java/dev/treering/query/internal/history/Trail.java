package dev.treering.query.internal.history;

import dev.treering.diff.internal.delta.Operation;
import dev.treering.diff.internal.tree.Attribute;
import dev.treering.diff.internal.tree.Name;
import dev.treering.diff.internal.tree.Tree;
import dev.treering.diff.internal.tree.TreeXml;
import dev.treering.diff.internal.tree.XidMap;
import dev.treering.query.NodeValue;
import dev.treering.query.internal.past.Period;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One node as it is followed forward in time: what it holds now, and the rows so far. */
final class Trail {
  private static final XidMap NOTHING = XidMap.fresh(0);

  private final String url;
  private final Target target;
  private final List<NodeValue> rows = new ArrayList<>();

  /** Null while the node does not exist. */
  private @Nullable String value;

  /** For a value that is XML, the hash of its meaning, so that a respelling makes no row. */
  private long meaning;

  /** The nodes whose changes can change the value. */
  private XidMap watched = NOTHING;

  /** The one leaf that the value is, if there is one, or 0. */
  private int leaf;

  Trail(String url, Target target) {
    this.url = url;
    this.target = target;
  }

  List<NodeValue> rows() {
    return rows;
  }

  /** Moves on by one delta. False means that the version has to be {@link #read} instead. */
  boolean advance(List<Operation> operations, Period period) {
    String next = value;
    for (Operation operation : operations) {
      if (operation instanceof Operation.Update update && updatesValue(update) && next != null) {
        next = update.value().apply(next);
        if (next == null) {
          return false;
        }
      } else if (disturbs(operation)) {
        return false;
      }
    }
    take(next, meaning, period);
    return true;
  }

  private boolean updatesValue(Operation.Update update) {
    Name attribute = update.attribute();
    return target.attribute() == null
        ? attribute == null && update.xid() == leaf
        : attribute != null && update.xid() == target.xid() && attribute.sameAs(target.attribute());
  }

  private boolean disturbs(Operation operation) {
    if (operation instanceof Operation.Insert insert) {
      return insert.fragment().xids().contains(target.xid()) || watches(insert.place().parent());
    } else if (operation instanceof Operation.Delete delete) {
      return delete.fragment().xids().contains(target.xid()) || watches(delete.place().parent());
    } else if (operation instanceof Operation.Move move) {
      return watches(move.from().parent()) || watches(move.to().parent());
    } else if (operation instanceof Operation.Update update && updatesValue(update)) {
      return true;
    }
    // The name and the attributes of an element that holds only text are not part of its value.
    return leaf == 0 && watches(operation.xid());
  }

  private boolean watches(int xid) {
    return target.attribute() == null && (target.xid() == 0 || watched.contains(xid));
  }

  /** Takes the node as it is in a rebuilt version. */
  void read(Tree tree, Period period) {
    int node = tree.nodeOf(target.xid());
    leaf = 0;
    watched = NOTHING;
    if (node == Tree.NONE) {
      take(null, 0, period);
    } else if (target.attribute() != null) {
      take(attribute(tree, node, target.attribute()), 0, period);
    } else {
      int size = tree.subtreeSize(node);
      if (node > 0) {
        int end = tree.postfix(node) + 1;
        watched = new XidMap.Builder().add(tree.xidMap(), end - size, end).build();
      }
      boolean isText =
          node > 0 && (!tree.isElement(node) || (size == 2 && tree.holdsOnlyText(node)));
      leaf = isText ? tree.xid(node + size - 1) : 0;
      String shown = TreeXml.display(tree, node);
      take(shown, isText || shown.isEmpty() ? 0 : tree.hash(node), period);
    }
  }

  private static @Nullable String attribute(Tree tree, int element, Name name) {
    for (Attribute attribute : tree.attributes(element)) {
      if (attribute.name().sameAs(name)) {
        return attribute.value();
      }
    }
    return null;
  }

  private void take(@Nullable String next, long nextMeaning, Period period) {
    if (next == null && value != null) {
      NodeValue last = rows.remove(rows.size() - 1);
      rows.add(
          new NodeValue(
              url,
              last.xid(),
              last.path(),
              last.version(),
              last.time(),
              last.value(),
              new NodeValue.Deletion(period.version().number(), period.from())));
    } else if (next != null && (nextMeaning != meaning || (meaning == 0 && !next.equals(value)))) {
      rows.add(
          new NodeValue(
              url,
              target.xid(),
              target.path(),
              period.version().number(),
              period.from(),
              next,
              null));
    }
    value = next;
    meaning = nextMeaning;
  }
}
