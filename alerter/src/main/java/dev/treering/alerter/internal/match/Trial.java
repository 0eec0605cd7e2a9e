package dev.treering.alerter.internal.match;

import dev.treering.alerter.Kind;
import dev.treering.alerter.internal.filter.Filter;
import dev.treering.alerter.internal.filter.Spot;
import dev.treering.alerter.internal.filter.Touch;
import dev.treering.alerter.internal.where.Budget;
import dev.treering.diff.TreeringException;
import dev.treering.diff.internal.path.NodePath;
import dev.treering.diff.internal.tree.Name;
import dev.treering.diff.internal.tree.Tree;
import dev.treering.store.internal.UrlPattern;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One subscription tested exactly on one version: what it matched, and what went wrong. */
public final class Trial {
  /** Past this many candidates, one pass over the tree beats testing predicates from each. */
  private static final int WALKS_BEFORE_SELECTING = 64;

  private static final Comparator<Touch> READING_ORDER =
      Comparator.comparing((Touch touch) -> touch.after() == null)
          .thenComparing(touch -> touch.newest().node())
          .thenComparing(touch -> nameOf(touch.newest()));

  private final Filter filter;
  private final String url;
  private final boolean watchesUrl;
  private final Budget budget;
  private final List<Hit> hits = new ArrayList<>();
  private final List<Touch> noted = new ArrayList<>(0);
  private final Set<Spot> matched = new HashSet<>();
  private final Map<Tree, int[]> selected = new HashMap<>(2);
  private int walks;
  private @Nullable String error;

  Trial(Filter filter, String url, int documentBytes) {
    this.filter = filter;
    this.url = url;
    watchesUrl = UrlPattern.of(filter.subscription().url()).matches(url);
    budget = Budget.forDocument(documentBytes);
  }

  /** Returns the subscription. */
  public Filter filter() {
    return filter;
  }

  /** Returns the matches: in the order of the listed changes, or with a path, deletes last. */
  public List<Hit> hits() {
    if (filter.path() != null) {
      hits.sort(Comparator.comparing(Hit::touch, READING_ORDER));
    }
    return hits;
  }

  /** Returns the deletes that are only to be remembered; see {@link Filter#notesDeletes}. */
  public List<Touch> noted() {
    return noted;
  }

  /** Returns the first error, or null. The node that caused it did not match. */
  public @Nullable String error() {
    return error;
  }

  /** Tests a candidate, whose path is to match on the given side. */
  void test(Hit hit, Spot side) {
    Touch touch = hit.touch();
    boolean wholeDocument = touch.kind() == Kind.NEW || touch.kind() == Kind.GONE;
    if (!watchesUrl || (wholeDocument && !hits.isEmpty())) {
      return;
    }
    NodePath path = filter.path();
    if (path != null && (matched.contains(touch.newest()) || !matches(path, side))) {
      return;
    }
    if (!filter.on().contains(touch.kind())) {
      if (touch.kind() == Kind.DELETE && filter.notesDeletes()) {
        noted.add(touch);
      }
    } else if (accepts(touch)) {
      hits.add(hit);
      matched.add(touch.newest());
    }
  }

  private boolean accepts(Touch touch) {
    if (budget.isSpent()) {
      return false;
    }
    try {
      return filter.accepts(touch, url, budget);
    } catch (TreeringException e) {
      error = error == null || budget.isSpent() ? e.getMessage() : error;
      return false;
    }
  }

  private boolean matches(NodePath path, Spot spot) {
    Tree tree = spot.tree();
    Name attribute = spot.attribute();
    if (++walks <= WALKS_BEFORE_SELECTING
        || path.steps().stream().allMatch(step -> step.predicates().isEmpty())) {
      return attribute == null
          ? path.matches(tree, spot.node())
          : path.matchesAttribute(tree, spot.node(), attribute);
    }
    if (Arrays.binarySearch(selected.computeIfAbsent(tree, path::select), spot.node()) < 0) {
      return false;
    }
    return attribute == null
        ? !path.selectsAttribute()
        : path.attributesOf(tree, spot.node()).stream().anyMatch(a -> a.name().sameAs(attribute));
  }

  private static String nameOf(Spot spot) {
    return spot.attribute() == null ? "" : spot.attribute().expanded();
  }
}
