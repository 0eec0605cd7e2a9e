package dev.treering.alerter.internal.index;

import dev.treering.alerter.Kind;
import dev.treering.alerter.internal.filter.Filter;
import dev.treering.alerter.internal.log.SubscriptionBytes;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** All subscriptions, arranged so that only those a node might fire are ever looked at. */
public final class SubscriptionIndex {
  private final StateTable states = new StateTable();

  /** The patterns that have a star. Any other is found by the hash of the URL itself. */
  private final UrlTrie patterns = new UrlTrie();

  private final Map<Long, Set<Entry>> listed = new ConcurrentHashMap<>();
  private final Thresholds thresholds = new Thresholds();
  private final int[] routesByKindMask = new int[1 << Kind.values().length];
  private volatile int[] kindMasks = {};

  /** Adds a subscription, in its stored form, that is not there yet. */
  public synchronized void add(byte[] stored) {
    Filter filter = new Filter(SubscriptionBytes.read(stored));
    Entry entry = new Entry(stored);
    for (Route route : Route.of(filter)) {
      listed.merge(route.last(), Set.of(entry), SubscriptionIndex::union);
      if (route.threshold() != null) {
        thresholds.add(route.threshold());
      }
      for (long state : route.states()) {
        states.add(state);
      }
      countKinds(route, 1);
    }
    if (filter.subscription().url().contains("*")) {
      patterns.add(filter.subscription().url());
    }
  }

  /** Removes a subscription that was added. */
  public synchronized void remove(byte[] stored) {
    Entry entry = new Entry(stored);
    Filter filter = entry.filter();
    if (filter.subscription().url().contains("*")) {
      patterns.remove(filter.subscription().url());
    }
    for (Route route : Route.of(filter)) {
      Set<Entry> others = listed.get(route.last());
      if (others != null && others.size() > 1) {
        others.remove(entry);
      } else if (others != null && others.contains(entry)) {
        listed.remove(route.last());
        if (route.threshold() != null) {
          thresholds.remove(route.threshold());
        }
      }
      for (long state : route.states()) {
        states.remove(state);
      }
      countKinds(route, -1);
    }
  }

  /** Returns a lookup for each kind that some subscription to this URL watches. */
  public Map<Kind, Lookup> lookups(String url) {
    int[] masks = kindMasks;
    if (masks.length == 0) {
      return Map.of();
    }
    Set<Long> matching = patterns.matching(url);
    matching.add(States.hash(url));
    Map<Kind, Lookup> lookups = new EnumMap<>(Kind.class);
    for (long pattern : matching) {
      for (int mask : masks) {
        long start = States.start(pattern, mask);
        if (!states.has(start)) {
          continue;
        }
        for (Kind kind : Kind.values()) {
          if ((mask & States.bit(kind)) != 0) {
            lookups.computeIfAbsent(kind, k -> new Lookup(states, listed, thresholds)).start(start);
          }
        }
      }
    }
    return lookups;
  }

  private void countKinds(Route route, int change) {
    int before = routesByKindMask[route.kindMask()];
    routesByKindMask[route.kindMask()] += change;
    if (before == 0 || before + change == 0) {
      kindMasks =
          IntStream.range(0, routesByKindMask.length)
              .filter(mask -> routesByKindMask[mask] > 0)
              .toArray();
    }
  }

  /** Most states list one subscription, and a concurrent set for each would not fit. */
  private static Set<Entry> union(Set<Entry> present, Set<Entry> added) {
    Set<Entry> all = present;
    if (present.size() == 1) {
      all = ConcurrentHashMap.newKeySet(2);
      all.addAll(present);
    }
    all.addAll(added);
    return all;
  }
}
