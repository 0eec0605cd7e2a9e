package dev.treering.alerter.internal.match;

import dev.treering.alerter.Kind;
import dev.treering.alerter.internal.VersionEvent;
import dev.treering.alerter.internal.filter.Filter;
import dev.treering.alerter.internal.filter.Spot;
import dev.treering.alerter.internal.filter.Touch;
import dev.treering.alerter.internal.index.Entry;
import dev.treering.alerter.internal.index.Lookup;
import dev.treering.alerter.internal.index.SubscriptionIndex;
import dev.treering.diff.internal.delta.Diff;
import dev.treering.diff.internal.delta.Edit;
import dev.treering.diff.internal.tree.Tree;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Takes one version through the index, and tests each subscription that it lets through. */
public final class Matcher {
  /** A node that was updated, renamed and moved is one change: the first kind that fires. */
  private static final List<Kind> BY_PRIORITY =
      List.of(Kind.UPDATE, Kind.RENAME, Kind.MOVE, Kind.INSERT, Kind.DELETE);

  private final String url;
  private final Map<Kind, Lookup> lookups;
  private final Map<Entry, Trial> trials = new HashMap<>();
  private int documentBytes;

  private Matcher(String url, Map<Kind, Lookup> lookups) {
    this.url = url;
    this.lookups = lookups;
  }

  /** Returns the trial of each subscription that was a candidate, in order of name. */
  public static List<Trial> match(SubscriptionIndex index, VersionEvent event) {
    Map<Kind, Lookup> lookups = index.lookups(event.url());
    if (lookups.isEmpty()) {
      return List.of();
    }
    Matcher matcher = new Matcher(event.url(), lookups);
    if (event instanceof VersionEvent.Changed changed) {
      matcher.changed(changed.diff());
    } else if (event instanceof VersionEvent.First first) {
      matcher.whole(Kind.NEW, first.tree());
    } else if (event instanceof VersionEvent.Gone gone && lookups.containsKey(Kind.GONE)) {
      matcher.whole(Kind.GONE, gone.lastContent().get());
    }
    return matcher.byName();
  }

  private void whole(Kind kind, Tree tree) {
    Lookup lookup = lookups.get(kind);
    if (lookup == null) {
      return;
    }
    documentBytes = tree.text().length;
    Touch document = Touches.alone(kind, new Spot(tree, 0, null));
    test(lookup.withoutPath(document), new Hit(document, null), document.newest());
    if (lookup.hasPaths()) {
      Touches.whole(tree, kind, touch -> testPaths(lookup, touch, touch.newest()));
    }
  }

  private void changed(Diff diff) {
    documentBytes = Math.max(diff.oldTree().text().length, diff.newTree().text().length);
    Touches touches = new Touches(diff);
    for (Edit edit : diff.listed()) {
      Lookup lookup = lookups.get(Touches.kindOf(edit));
      if (lookup != null) {
        Touch touch = touches.named(edit);
        test(lookup.withoutPath(touch), new Hit(touch, edit), touch.newest());
      }
    }
    for (Kind kind : BY_PRIORITY) {
      Lookup lookup = lookups.get(kind);
      if (lookup != null && lookup.hasPaths()) {
        touches.forEach(kind, touch -> testSides(lookup, touch));
      }
    }
  }

  /** A path can name a renamed or moved node as it was, or as it is. */
  private void testSides(Lookup lookup, Touch touch) {
    testPaths(lookup, touch, touch.newest());
    Spot before = touch.before();
    if (before != null && (touch.kind() == Kind.RENAME || touch.kind() == Kind.MOVE)) {
      testPaths(lookup, touch, before);
    }
  }

  private void testPaths(Lookup lookup, Touch touch, Spot side) {
    test(lookup.withPath(side, touch), new Hit(touch, null), side);
  }

  private void test(Set<Entry> candidates, Hit hit, Spot side) {
    for (Entry entry : candidates) {
      trials.computeIfAbsent(entry, e -> new Trial(e.filter(), url, documentBytes)).test(hit, side);
    }
  }

  /** While a subscription is being replaced the index holds both forms, and only one may fire. */
  private List<Trial> byName() {
    Map<String, Trial> named = new TreeMap<>();
    for (Trial trial : trials.values()) {
      Filter filter = trial.filter();
      named.merge(filter.subscription().name(), trial, (a, b) -> a.hits().isEmpty() ? b : a);
    }
    return List.copyOf(named.values());
  }
}
