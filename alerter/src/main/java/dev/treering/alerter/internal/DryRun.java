package dev.treering.alerter.internal;

import dev.treering.alerter.Alert;
import dev.treering.alerter.Subscription;
import dev.treering.alerter.internal.index.SubscriptionIndex;
import dev.treering.alerter.internal.log.Statuses;
import dev.treering.alerter.internal.log.SubscriptionBytes;
import dev.treering.alerter.internal.match.AlertWording;
import dev.treering.alerter.internal.match.Hit;
import dev.treering.alerter.internal.match.Matcher;
import dev.treering.alerter.internal.match.Repeats;
import dev.treering.alerter.internal.match.Trial;
import dev.treering.diff.TreeringException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tries one subscription on past versions, by the live code, and stores nothing. */
public final class DryRun {
  private final String name;
  private final SubscriptionIndex index = new SubscriptionIndex();
  private final Map<Long, Long> seen = new HashMap<>();
  private String url = "";
  private Statuses.@Nullable Fault fault;

  /**
   * Starts a trial.
   *
   * @throws TreeringException if the subscription is bad
   */
  public DryRun(Subscription subscription) {
    SubscriptionCheck.check(subscription);
    name = subscription.name();
    index.add(SubscriptionBytes.write(subscription));
  }

  /** Returns the alert that a version would have raised. Give each document's versions in a row. */
  public @Nullable Alert test(VersionEvent event) {
    if (!event.url().equals(url)) {
      url = event.url();
      seen.clear();
    }
    for (Trial trial : Matcher.match(index, event)) {
      String error = trial.error();
      if (error != null) {
        fault = new Statuses.Fault(error, url, event.version(), event.time());
      }
      Duration window = trial.filter().noRepeat();
      List<Hit> hits = window == null ? trial.hits() : Repeats.sift(trial, event, window, seen);
      if (!hits.isEmpty()) {
        return new AlertWording(event).alert(name, hits);
      }
    }
    return null;
  }

  /** Returns the last error that the subscription met, or null. */
  public Statuses.@Nullable Fault fault() {
    return fault;
  }
}
