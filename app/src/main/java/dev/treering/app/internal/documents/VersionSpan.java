package dev.treering.app.internal.documents;

import dev.treering.app.internal.api.Request;
import dev.treering.query.internal.past.History;
import dev.treering.store.internal.documents.VersionRecord;
import java.time.Clock;

/** The two versions that are compared. */
public record VersionSpan(VersionRecord from, VersionRecord to) {
  /** Reads {@code from} and {@code to}. By default the span is the document's latest change. */
  public static VersionSpan of(History history, Request request, Clock clock) {
    String from = request.optional("from");
    String to = request.optional("to");
    VersionRecord end = to == null ? history.newestContent() : history.resolve(to, clock);
    return new VersionSpan(
        from == null ? history.contentBefore(end) : history.resolve(from, clock), end);
  }
}
