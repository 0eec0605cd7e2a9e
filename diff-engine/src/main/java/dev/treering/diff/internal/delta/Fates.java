package dev.treering.diff.internal.delta;

import dev.treering.diff.internal.delta.Operation.Place;
import dev.treering.diff.internal.tree.Attribute;
import dev.treering.diff.internal.tree.Name;
import dev.treering.diff.internal.tree.NodeKind;
import dev.treering.diff.internal.tree.Tree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A delta's operations told node by node, which is the shape in which deltas compose. */
final class Fates {
  /** A node without its children. Attributes are keyed by expanded name. */
  record Content(NodeKind kind, Name name, Map<String, Attribute> attributes, String value) {}

  /**
   * A node that one version has and the other lacks.
   *
   * @param source the fragment that it tops, as long as nothing else has touched that
   */
  record Presence(Content content, Place place, boolean quiet, @Nullable Fragment source) {}

  private static final Name NO_NAME = new Name("", "", "");

  final Map<Integer, Presence> born = new LinkedHashMap<>();
  final Map<Integer, Presence> died = new LinkedHashMap<>();
  final Map<Integer, Operation.Move> moves = new LinkedHashMap<>();
  final Map<Integer, Operation.Rename> renames = new LinkedHashMap<>();

  /** By XID, then by the attribute's expanded name; the node's own value is under "". */
  final Map<Integer, Map<String, Operation.Update>> updates = new LinkedHashMap<>();

  // By parent, the ascending positions that nodes leave in the old version and take in the new.
  private final Map<Integer, List<Integer>> departures = new HashMap<>();
  private final Map<Integer, List<Integer>> arrivals = new HashMap<>();

  Fates() {}

  Fates(List<Operation> operations) {
    for (Operation operation : operations) {
      if (operation instanceof Operation.Insert insert) {
        explode(insert.fragment(), insert.place(), insert.quiet(), born);
      } else if (operation instanceof Operation.Delete delete) {
        explode(delete.fragment(), delete.place(), delete.quiet(), died);
      } else if (operation instanceof Operation.Move move) {
        moves.put(move.xid(), move);
      } else if (operation instanceof Operation.Rename rename) {
        renames.put(rename.xid(), rename);
      } else if (operation instanceof Operation.Update update) {
        add(update);
      }
    }
    indexPlaces();
  }

  void add(Operation.Update update) {
    Name attribute = update.attribute();
    updates
        .computeIfAbsent(update.xid(), xid -> new LinkedHashMap<>())
        .put(attribute == null ? "" : attribute.expanded(), update);
  }

  /** Prepares {@link #follow} and the ranks, once every node has its places. */
  void indexPlaces() {
    born.values().forEach(node -> note(node.place(), arrivals));
    died.values().forEach(node -> note(node.place(), departures));
    for (Operation.Move move : moves.values()) {
      note(move.from(), departures);
      note(move.to(), arrivals);
    }
    arrivals.values().forEach(Collections::sort);
    departures.values().forEach(Collections::sort);
  }

  /** Returns whether the delta does anything to a node or to its list of children. */
  boolean touches(int xid) {
    return born.containsKey(xid)
        || died.containsKey(xid)
        || moves.containsKey(xid)
        || renames.containsKey(xid)
        || updates.containsKey(xid)
        || arrivals.containsKey(xid)
        || departures.containsKey(xid);
  }

  /** Returns where a node at an old place stands in the new version. */
  Place follow(int xid, Place place) {
    Operation.Move move = moves.get(xid);
    if (move != null) {
      return move.to();
    }
    int rank = stayingBeforeOld(place);
    // It stands after the arrivals that have no more staying siblings before them than it has.
    List<Integer> taken = arrivals.getOrDefault(place.parent(), List.of());
    int low = 0;
    int high = taken.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (taken.get(middle) - 1 - middle <= rank) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return new Place(place.parent(), rank + low + 1);
  }

  /** Returns how many siblings before an old place stay where they are. */
  int stayingBeforeOld(Place place) {
    return stayingBefore(place, departures);
  }

  /** Returns how many siblings before a new place have stayed where they were. */
  int stayingBeforeNew(Place place) {
    return stayingBefore(place, arrivals);
  }

  private static int stayingBefore(Place place, Map<Integer, List<Integer>> changing) {
    int found =
        Collections.binarySearch(
            changing.getOrDefault(place.parent(), List.of()), place.position());
    return place.position() - 1 - (found < 0 ? -found - 1 : found);
  }

  private static void note(Place place, Map<Integer, List<Integer>> positions) {
    positions.computeIfAbsent(place.parent(), parent -> new ArrayList<>()).add(place.position());
  }

  private static void explode(
      Fragment fragment, Place place, boolean quiet, Map<Integer, Presence> nodes) {
    Tree tree = fragment.tree();
    int[] children = new int[tree.size()];
    nodes.put(
        tree.xid(Fragment.TOP), new Presence(content(tree, Fragment.TOP), place, quiet, fragment));
    for (int node = Fragment.TOP + 1; node < tree.size(); node++) {
      int parent = tree.parent(node);
      Place inside = new Place(tree.xid(parent), ++children[parent]);
      if (tree.xid(node) != 0) {
        nodes.put(tree.xid(node), new Presence(content(tree, node), inside, quiet, null));
      }
    }
  }

  private static Content content(Tree tree, int node) {
    NodeKind kind = tree.kind(node);
    Map<String, Attribute> attributes = new LinkedHashMap<>();
    tree.attributes(node).forEach(each -> attributes.put(each.name().expanded(), each));
    boolean named = kind == NodeKind.ELEMENT || kind == NodeKind.PI;
    return new Content(kind, named ? tree.name(node) : NO_NAME, attributes, tree.value(node));
  }
}
