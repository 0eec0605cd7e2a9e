package dev.treering.warehouse.internal.alerts;

import dev.treering.alerter.internal.VersionEvent;
import dev.treering.query.internal.past.History;
import dev.treering.store.internal.documents.VersionRecord;

/** The stored history as the alerter would have seen it. */
public final class Hindsight {
  private Hindsight() {}

  /** Returns the events of one document, rebuilt as they are asked for, in order of arrival. */
  public static Iterable<VersionEvent> events(History history) {
    return () ->
        history.log().stream().filter(v -> !v.late()).map(v -> event(history, v)).iterator();
  }

  private static VersionEvent event(History history, VersionRecord version) {
    String url = history.url();
    if (version.gone()) {
      return new VersionEvent.Gone(
          url,
          version.number(),
          version.time(),
          () -> history.tree(history.contentBefore(version)));
    }
    if (version.base() == 0) {
      return new VersionEvent.First(url, version.number(), version.time(), history.tree(version));
    }
    return new VersionEvent.Changed(
        url,
        version.number(),
        version.time(),
        history.changes(history.version(version.base()), version));
  }
}
