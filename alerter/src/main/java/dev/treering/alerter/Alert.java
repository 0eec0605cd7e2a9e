package dev.treering.alerter;

import dev.treering.alerter.internal.log.AlertJson;
import dev.treering.diff.Change;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Locale;

/**
 * What one version did that one subscription watches.
 *
 * @param id derived from the subscription, URL and version, so the same after any replay
 * @param subscription the subscription's name
 * @param url the document
 * @param version the version's number
 * @param time the version's crawl time
 * @param event whether the document changed, is new or is gone
 * @param changes one for each matched node, at most 100, with long values shortened; none for a new
 *     or gone document
 * @param omitted how many more nodes matched
 */
public record Alert(
    String id,
    String subscription,
    String url,
    int version,
    Instant time,
    Event event,
    List<Change> changes,
    int omitted) {
  /** What happened to the document as a whole. */
  public enum Event {
    CHANGED,
    NEW,
    GONE;

    /** Returns the name used in JSON. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Copies the changes, so that an alert never changes. */
  public Alert {
    changes = List.copyOf(changes);
  }

  /** Returns the alert as one line of JSON. */
  public String toJson() {
    return new String(AlertJson.write(this), StandardCharsets.UTF_8);
  }
}
