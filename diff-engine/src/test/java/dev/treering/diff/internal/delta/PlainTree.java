package dev.treering.diff.internal.delta;

import static org.assertj.core.api.Assertions.assertThat;

import dev.treering.diff.internal.delta.Operation.Place;
import dev.treering.diff.internal.tree.NodeKind;
import dev.treering.diff.internal.tree.Tree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A tree of objects to which operations are applied as the paper defines them, with no byte script.
 * It checks every old value and old place on the way.
 */
final class PlainTree {
  private static final class Node {
    int xid;
    String name = "";
    String value;
    final Map<String, String> attributes = new TreeMap<>();
    final List<Node> children = new ArrayList<>();

    @Override
    public String toString() {
      return xid + name + attributes + '"' + value + '"' + children;
    }
  }

  private record Arrival(Place place, Node node) {}

  private final Map<Integer, Node> nodes = new HashMap<>();

  PlainTree(Tree tree) {
    copy(tree, 0, nodes);
  }

  /** Returns the same string for trees with the same meaning and the same XIDs. */
  @Override
  public String toString() {
    return nodes.get(0).toString();
  }

  PlainTree apply(List<Operation> operations) {
    List<Arrival> arrivals = new ArrayList<>();
    List<Arrival> departures = new ArrayList<>();
    for (Operation operation : operations) {
      Node node = nodes.get(operation.xid());
      if (operation instanceof Operation.Insert insert) {
        assertThat(node).isNull();
        arrivals.add(new Arrival(insert.place(), copy(insert.fragment().tree(), 2, nodes)));
      } else if (operation instanceof Operation.Delete delete) {
        departures.add(new Arrival(delete.place(), node));
      } else if (operation instanceof Operation.Move move) {
        departures.add(new Arrival(move.from(), node));
        arrivals.add(new Arrival(move.to(), node));
      } else if (operation instanceof Operation.Rename rename) {
        assertThat(node.name).isEqualTo(rename.oldName().expanded());
        node.name = rename.newName().expanded();
      } else if (operation instanceof Operation.Update update) {
        update(node, update);
      }
    }
    for (Arrival departure : departures) {
      Place place = departure.place();
      assertThat(nodes.get(place.parent()).children.get(place.position() - 1))
          .isSameAs(departure.node());
    }
    departures.forEach(gone -> nodes.get(gone.place().parent()).children.remove(gone.node()));
    for (Operation operation : operations) {
      if (operation instanceof Operation.Delete delete) {
        assertThat(copy(delete.fragment().tree(), 2, new HashMap<>()))
            .hasToString(nodes.get(delete.xid()).toString());
      }
    }
    arrivals.sort(Comparator.comparingInt(arrival -> arrival.place().position()));
    for (Arrival arrival : arrivals) {
      Place place = arrival.place();
      nodes.get(place.parent()).children.add(place.position() - 1, arrival.node());
    }
    return this;
  }

  private static void update(Node node, Operation.Update update) {
    String key = update.attribute() == null ? null : update.attribute().expanded();
    String old = key == null ? node.value : node.attributes.get(key);
    String next = update.value().apply(old);
    assertThat(update.value().invert().apply(next)).isEqualTo(old);
    if (key == null) {
      node.value = next;
    } else {
      node.attributes.compute(key, (name, was) -> next);
    }
  }

  private static Node copy(Tree tree, int top, Map<Integer, Node> index) {
    Node node = new Node();
    node.xid = tree.xid(top);
    node.value = tree.value(top);
    NodeKind kind = tree.kind(top);
    node.name =
        kind == NodeKind.ELEMENT || kind == NodeKind.PI ? tree.name(top).expanded() : kind.name();
    tree.attributes(top).forEach(each -> node.attributes.put(each.name().expanded(), each.value()));
    for (int child : tree.children(top)) {
      if (tree.xid(child) != 0) {
        node.children.add(copy(tree, child, index));
      }
    }
    index.put(node.xid, node);
    return node;
  }
}
