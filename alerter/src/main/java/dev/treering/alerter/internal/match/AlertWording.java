package dev.treering.alerter.internal.match;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.treering.alerter.Alert;
import dev.treering.alerter.internal.VersionEvent;
import dev.treering.alerter.internal.filter.Spot;
import dev.treering.alerter.internal.filter.Touch;
import dev.treering.diff.Change;
import dev.treering.diff.ChangeType;
import dev.treering.diff.internal.delta.Diff;
import dev.treering.diff.internal.delta.Paths;
import dev.treering.diff.internal.tree.Name;
import dev.treering.diff.internal.tree.TreeXml;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Words one version's alerts. A node is worded once, however many subscriptions it fired. */
public final class AlertWording {
  private static final int MAX_CHANGES = 100;
  private static final int ID_BYTES = 16;

  private final VersionEvent event;
  private final Map<Touch, Change> worded = new HashMap<>();

  /** Starts on a version. */
  public AlertWording(VersionEvent event) {
    this.event = event;
  }

  /** Returns the alert for a subscription's hits, of which there is at least one. */
  public Alert alert(String subscription, List<Hit> hits) {
    List<Change> changes = new ArrayList<>();
    int omitted = 0;
    Alert.Event what = event instanceof VersionEvent.First ? Alert.Event.NEW : Alert.Event.GONE;
    if (event instanceof VersionEvent.Changed changed) {
      what = Alert.Event.CHANGED;
      omitted = Math.max(0, hits.size() - MAX_CHANGES);
      for (Hit hit : hits.subList(0, hits.size() - omitted)) {
        changes.add(worded.computeIfAbsent(hit.touch(), touch -> change(changed.diff(), hit)));
      }
    }
    String id = id(subscription + '\0' + event.url() + '\0' + event.version());
    return new Alert(
        id, subscription, event.url(), event.version(), event.time(), what, changes, omitted);
  }

  /** Returns the id for an identity: the first 128 bits of its SHA-256, in hex. */
  public static String id(String identity) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(identity.getBytes(UTF_8));
      return HexFormat.of().formatHex(digest, 0, ID_BYTES);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  private static Change change(Diff diff, Hit hit) {
    return Shortening.of(hit.listed() != null ? diff.change(hit.listed()) : of(diff, hit.touch()));
  }

  private static Change of(Diff diff, Touch touch) {
    ChangeType type = ChangeType.valueOf(touch.kind().name());
    Spot before = touch.before();
    Spot spot = touch.newest();
    String path = path(touch.after() == null ? diff.oldPaths() : diff.newPaths(), spot);
    String from = type == ChangeType.MOVE && before != null ? path(diff.oldPaths(), before) : null;
    long xid = spot.tree().xid(spot.node());
    return new Change(type, xid, path, value(type, before), value(type, touch.after()), from);
  }

  private static String path(Paths paths, Spot spot) {
    Name attribute = spot.attribute();
    return attribute == null ? paths.of(spot.node()) : paths.of(spot.node(), attribute);
  }

  private static @Nullable String value(ChangeType type, @Nullable Spot spot) {
    if (spot == null || type == ChangeType.MOVE) {
      return null;
    }
    if (type == ChangeType.RENAME) {
      return spot.tree().name(spot.node()).qualified();
    }
    return spot.attribute() != null ? spot.value() : TreeXml.display(spot.tree(), spot.node());
  }
}
