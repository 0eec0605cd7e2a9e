package dev.treering.diff.internal.delta;

import dev.treering.diff.internal.delta.Fates.Content;
import dev.treering.diff.internal.delta.Fates.Presence;
import dev.treering.diff.internal.delta.Operation.Insert;
import dev.treering.diff.internal.delta.Operation.Place;
import dev.treering.diff.internal.tree.IntList;
import dev.treering.diff.internal.tree.XidMap;
import dev.treering.diff.internal.tree.XmlWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Gathers new nodes into subtrees again, one insert for each whose parent is not new. */
final class Regrouping {
  private final Map<Integer, Presence> nodes;

  /** For each new parent, its children's XIDs by position; 0 is a hole. */
  private final Map<Integer, NavigableMap<Integer, Integer>> children = new HashMap<>();

  private Regrouping(Map<Integer, Presence> nodes, List<Place> holes) {
    this.nodes = nodes;
    nodes.forEach((xid, node) -> place(node.place(), xid));
    holes.forEach(hole -> place(hole, 0));
  }

  /** Returns the inserts for some new nodes, given the places that moved nodes take. */
  static List<Insert> of(Map<Integer, Presence> nodes, List<Place> moved) {
    Regrouping regrouping = new Regrouping(nodes, moved);
    List<Insert> inserts = new ArrayList<>();
    nodes.forEach(
        (xid, node) -> {
          if (!nodes.containsKey(node.place().parent())) {
            Fragment fragment = node.source() != null ? node.source() : regrouping.write(xid);
            inserts.add(new Insert(xid, node.place(), fragment, node.quiet()));
          }
        });
    return inserts;
  }

  private void place(Place place, int xid) {
    children.computeIfAbsent(place.parent(), parent -> new TreeMap<>()).put(place.position(), xid);
  }

  private Fragment write(int top) {
    XmlWriter out = new XmlWriter();
    XidMap.Builder xids = new XidMap.Builder();
    // An XID to write, or the complement of one to close.
    IntList pending = new IntList();
    pending.add(top);
    while (!pending.isEmpty()) {
      int xid = pending.pop();
      Presence node = nodes.get(xid);
      if (xid < 0) {
        out.end();
        xids.add(~xid, 1);
      } else if (node == null) {
        out.instruction(Fragment.HOLE, "");
        xids.add(0, 1);
      } else if (writeLeaf(node.content(), out)) {
        xids.add(xid, 1);
      } else {
        out.start(node.content().name(), List.copyOf(node.content().attributes().values()));
        pending.add(~xid);
        children.getOrDefault(xid, new TreeMap<>()).descendingMap().values().forEach(pending::add);
      }
    }
    return new Fragment(xids.build(), out.toString(), "", true, -1);
  }

  private static boolean writeLeaf(Content content, XmlWriter out) {
    switch (content.kind()) {
      case TEXT -> out.text(content.value());
      case COMMENT -> out.comment(content.value());
      case PI -> out.instruction(content.name().local(), content.value());
      default -> {
        return false;
      }
    }
    return true;
  }
}
