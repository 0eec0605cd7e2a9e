package dev.treering.alerter.internal.match;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.treering.alerter.Kind;
import dev.treering.alerter.internal.VersionEvent;
import dev.treering.alerter.internal.filter.Spot;
import dev.treering.alerter.internal.filter.Touch;
import dev.treering.diff.internal.delta.Diff;
import dev.treering.diff.internal.delta.Paths;
import dev.treering.diff.internal.tree.Checksum;
import dev.treering.diff.internal.tree.Tree;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Holds back a record that comes or goes again within a window of crawl time. Each flap restarts
 * the window.
 *
 * <p>A record that returns has a new XID, so it is known by two fingerprints, either of which will
 * do: its keyed path, which survives an edit, and its content under its parent, which needs no key.
 * The fingerprints are stored; changing them costs one repeated alert for each flapping record.
 */
public final class Repeats {
  private static final Pattern POSITION = Pattern.compile("\\[\\d+](?=/|$)");

  private Repeats() {}

  /** Returns the hits that are no repeats, and brings {@code seen} up to date. */
  public static List<Hit> sift(
      Trial trial, VersionEvent event, Duration window, Map<Long, Long> seen) {
    long now = event.time().getEpochSecond();
    seen.values().removeIf(time -> now - time > window.toSeconds());
    List<Hit> fresh = new ArrayList<>();
    List<Long> flapped = new ArrayList<>();
    for (Hit hit : trial.hits()) {
      List<Long> prints = fingerprints(event, hit.touch(), hit.touch().kind());
      if (prints.stream().noneMatch(seen::containsKey)) {
        fresh.add(hit);
      }
      flapped.addAll(prints);
    }
    // A subscriber who is never told that a record left should not be told that it is new.
    trial.noted().forEach(touch -> flapped.addAll(fingerprints(event, touch, Kind.INSERT)));
    for (Long print : flapped) {
      seen.remove(print);
      seen.put(print, now);
    }
    return fresh;
  }

  private static List<Long> fingerprints(VersionEvent event, Touch touch, Kind as) {
    if (as == Kind.GONE) {
      return List.of(fingerprint(as, ""));
    }
    if (!(event instanceof VersionEvent.Changed changed)
        || (as != Kind.INSERT && as != Kind.DELETE)) {
      return List.of();
    }
    Diff diff = changed.diff();
    Spot spot = touch.newest();
    Tree tree = spot.tree();
    boolean came = touch.after() != null;
    int kept = spot.node();
    int top = kept;
    while ((came ? diff.matching().oldOf(kept) : diff.matching().newOf(kept)) == Tree.NONE) {
      top = kept;
      kept = tree.parent(kept);
    }
    String place = tree.xid(kept) + " " + (spot.node() - top);
    String content = spot.attribute() == null ? "" : spot.attribute().expanded() + spot.value();
    long byContent = fingerprint(as, place + " " + (top == kept ? 0 : tree.hash(top)) + content);
    Paths paths = came ? diff.newPaths() : diff.oldPaths();
    String below = paths.of(spot.node()).substring(kept == 0 ? 0 : paths.of(kept).length());
    if (!below.contains("']") && !below.contains("\"]")) {
      return List.of(byContent);
    }
    String name = spot.attribute() == null ? "" : "/@" + spot.attribute().expanded();
    String key = tree.xid(kept) + POSITION.matcher(below).replaceAll("") + name;
    return List.of(byContent, fingerprint(as, key));
  }

  private static long fingerprint(Kind kind, String identity) {
    return Checksum.of((kind.label() + " " + identity).getBytes(UTF_8));
  }
}
