package dev.treering.app.internal.web;

import dev.treering.query.internal.past.History;
import dev.treering.store.internal.documents.VersionRecord;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A document's versions around the one that is shown, by crawl time.
 *
 * @param nearby as many as fit in the strip
 */
public record VersionStrip(
    String url,
    int versions,
    VersionRecord shown,
    Activity nearby,
    @Nullable VersionRecord earlier,
    @Nullable VersionRecord later) {
  private static final int STRIP = 120;

  static VersionStrip around(History history, VersionRecord shown) {
    List<VersionRecord> log = new ArrayList<>(history.log());
    log.sort(Comparator.comparing(VersionRecord::time).thenComparing(VersionRecord::number));
    int at = log.indexOf(shown);
    int start = Math.max(0, Math.min(at - STRIP / 2, log.size() - STRIP));
    return new VersionStrip(
        history.url(),
        log.size(),
        shown,
        new Activity(log.subList(start, Math.min(log.size(), start + STRIP))),
        at > 0 ? log.get(at - 1) : null,
        at + 1 < log.size() ? log.get(at + 1) : null);
  }

  /** Where a step along the timeline leads, from a comparison or from the content. */
  public String link(VersionRecord version, boolean comparing) {
    return comparing ? Links.of(url, version) : Links.version(url, version.number());
  }
}
