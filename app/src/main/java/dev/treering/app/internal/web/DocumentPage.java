package dev.treering.app.internal.web;

import dev.treering.app.internal.api.Request;
import dev.treering.app.internal.api.Route;
import dev.treering.app.internal.api.Services;
import dev.treering.app.internal.client.Client;
import dev.treering.query.internal.past.History;
import dev.treering.query.internal.past.Past;
import dev.treering.store.internal.documents.VersionRecord;
import java.io.IOException;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One version's content, with the version that last touched each node.
 *
 * @param outline null if the page was gone
 * @param blame by XID
 */
public record DocumentPage(
    Timeline timeline, @Nullable Outline outline, Map<Integer, Touch> blame) {
  /** The version that last touched a node or one of its attributes. */
  public record Touch(int version, Instant time) {}

  static Route route() {
    return Pages.route(
        "/document", "document", DocumentPage::build, "url", "version", "at", "from");
  }

  private static DocumentPage build(Request request, Services services, Client api)
      throws IOException {
    try (Past past = services.core().past()) {
      History history = past.document(request.required("url"));
      VersionRecord version =
          pick(history, request.integer("version"), services.time(request.optional("at")));
      Timeline timeline = Timeline.around(history, version);
      if (version.gone()) {
        return new DocumentPage(timeline, null, Map.of());
      }
      Outline outline = Outline.of(history.tree(version), request.integer("from", 1));
      Set<Integer> shown =
          outline.lines().stream().map(Outline.Line::xid).collect(Collectors.toSet());
      Map<Integer, Touch> blame = new HashMap<>();
      api.rows(
          Request.get("/api/blame").with("url", history.url()).with("version", version.number()),
          row -> {
            if (shown.contains(row.path("xid").asInt())) {
              Touch touch =
                  new Touch(row.path("version").asInt(), Instant.parse(row.path("time").asText()));
              blame.merge(
                  row.path("xid").asInt(), touch, (a, b) -> a.time().isAfter(b.time()) ? a : b);
            }
          });
      return new DocumentPage(timeline, outline, blame);
    }
  }

  /** Unlike content, this view can show that a page was gone. */
  private static VersionRecord pick(
      History history, @Nullable Integer number, @Nullable Instant at) {
    if (at == null) {
      return number == null ? history.current() : history.version(number);
    }
    VersionRecord inForce = history.inForce(at);
    return inForce != null ? inForce : history.resolve(null, at);
  }
}
