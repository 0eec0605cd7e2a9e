package dev.treering.alerter.internal.match;

import dev.treering.alerter.Kind;
import dev.treering.alerter.internal.VersionEvent;
import dev.treering.alerter.internal.filter.Filter;
import dev.treering.alerter.internal.filter.Spot;
import dev.treering.alerter.internal.filter.Touch;
import dev.treering.alerter.internal.where.Budget;
import dev.treering.diff.ChangeType;
import dev.treering.diff.TreeringException;
import dev.treering.diff.internal.delta.Diff;
import dev.treering.diff.internal.delta.Edit;
import dev.treering.diff.internal.path.NodePath;
import dev.treering.diff.internal.tree.Name;
import dev.treering.diff.internal.tree.Tree;
import dev.treering.store.internal.UrlPattern;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The oracle. It takes one subscription, selects its path over both whole versions, and asks of
 * each node what became of it, straight from the definitions in docs/subscriptions.md.
 */
final class NaiveMatcher {
  private final Filter filter;
  private final VersionEvent event;

  NaiveMatcher(Filter filter, VersionEvent event) {
    this.filter = filter;
    this.event = event;
  }

  List<Touch> matches() {
    if (!UrlPattern.of(filter.subscription().url()).matches(event.url())) {
      return List.of();
    }
    if (event instanceof VersionEvent.First first) {
      return whole(Kind.NEW, first.tree());
    }
    if (event instanceof VersionEvent.Gone gone) {
      return whole(Kind.GONE, gone.lastContent().get());
    }
    Diff diff = ((VersionEvent.Changed) event).diff();
    if (filter.path() == null) {
      return diff.listed().stream().map(new Touches(diff)::named).filter(this::fires).toList();
    }
    Map<Spot, Touch> once = new LinkedHashMap<>();
    for (Kind kind : List.of(Kind.UPDATE, Kind.RENAME, Kind.MOVE, Kind.INSERT, Kind.DELETE)) {
      for (Touch touch : touches(diff, kind)) {
        if (fires(touch)) {
          once.putIfAbsent(touch.newest(), touch);
        }
      }
    }
    return List.copyOf(once.values());
  }

  private List<Touch> whole(Kind kind, Tree tree) {
    return selected(tree).stream()
        .map(spot -> Touches.alone(kind, spot))
        .filter(this::fires)
        .limit(1)
        .toList();
  }

  private List<Touch> touches(Diff diff, Kind kind) {
    List<Touch> touches = new ArrayList<>();
    for (Spot after : kind == Kind.DELETE ? List.<Spot>of() : selected(diff.newTree())) {
      Spot before = partner(after, diff.oldTree());
      if (kind == Kind.INSERT
          ? before == null && !isIgnored(diff, after)
          : before != null && happened(diff, kind, before, after)) {
        touches.add(new Touch(kind, before, after));
      }
    }
    for (Spot before : selected(diff.oldTree())) {
      Spot after = partner(before, diff.newTree());
      if (kind == Kind.DELETE
          ? after == null && !isIgnored(diff, before)
          : (kind == Kind.RENAME || kind == Kind.MOVE)
              && after != null
              && happened(diff, kind, before, after)) {
        touches.add(new Touch(kind, before, after));
      }
    }
    return touches;
  }

  private static boolean happened(Diff diff, Kind kind, Spot before, Spot after) {
    if (after.attribute() != null) {
      return kind == Kind.UPDATE
          && !before.value().equals(after.value())
          && !isIgnored(diff, after);
    }
    boolean differs = before.tree().hash(before.node()) != after.tree().hash(after.node());
    for (Edit edit : diff.listed()) {
      boolean own = edit.attribute() == null && edit.newNode() == after.node();
      if ((own && Touches.kindOf(edit) == kind)
          || (kind == Kind.UPDATE && differs && isInside(edit, before, after))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isInside(Edit edit, Spot before, Spot after) {
    Tree old = before.tree();
    Tree next = after.tree();
    if (edit.attribute() != null) {
      return old.contains(before.node(), edit.oldNode())
          || next.contains(after.node(), edit.newNode());
    }
    if (edit.type() == ChangeType.MOVE
        && old.xid(old.parent(edit.oldNode())) == next.xid(next.parent(edit.newNode()))) {
      return false;
    }
    return (edit.type() != ChangeType.INSERT
            && old.contains(before.node(), old.parent(edit.oldNode())))
        || (edit.type() != ChangeType.DELETE
            && next.contains(after.node(), next.parent(edit.newNode())));
  }

  private static @Nullable Spot partner(Spot spot, Tree other) {
    int node = spot.node() == 0 ? 0 : other.nodeOf(spot.tree().xid(spot.node()));
    Name name = spot.attribute();
    if (node == Tree.NONE
        || (name != null
            && other.attributes(node).stream().noneMatch(a -> a.name().sameAs(name)))) {
      return null;
    }
    return new Spot(other, node, name);
  }

  private static boolean isIgnored(Diff diff, Spot spot) {
    Name name = spot.attribute();
    return diff.isIgnored(spot.tree(), spot.node())
        || (name != null && diff.isIgnored(spot.tree(), spot.node(), name));
  }

  private List<Spot> selected(Tree tree) {
    NodePath path = filter.path() == null ? NodePath.parse("/") : filter.path();
    List<Spot> spots = new ArrayList<>();
    for (int node : path.select(tree)) {
      if (path.selectsAttribute()) {
        path.attributesOf(tree, node).forEach(a -> spots.add(new Spot(tree, node, a.name())));
      } else {
        spots.add(new Spot(tree, node, null));
      }
    }
    return spots;
  }

  private boolean fires(Touch touch) {
    try {
      return filter.on().contains(touch.kind())
          && filter.accepts(touch, event.url(), Budget.forDocument(0));
    } catch (TreeringException e) {
      return false;
    }
  }
}
