package dev.treering.app.internal.web;

import dev.treering.app.internal.api.Request;
import dev.treering.app.internal.api.Route;
import dev.treering.app.internal.api.Services;
import dev.treering.diff.internal.tree.Tree;
import dev.treering.query.internal.history.Blames;
import dev.treering.query.internal.past.History;
import dev.treering.query.internal.past.Past;
import dev.treering.query.internal.past.Period;
import dev.treering.query.internal.timeline.Timeline;
import dev.treering.store.internal.documents.VersionRecord;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One version's content, with the version that last touched each node.
 *
 * @param outline null if the page was gone
 * @param blame by XID
 */
public record DocumentPage(
    VersionStrip timeline, @Nullable Outline outline, Map<Integer, Period> blame) {
  static Route route() {
    return Pages.route(
        "/document",
        "document",
        (request, services, api) -> build(request, services),
        "url",
        "version",
        "at",
        "from");
  }

  private static DocumentPage build(Request request, Services services) {
    try (Past past = services.core().past()) {
      History history = past.document(request.required("url"));
      VersionRecord version =
          pick(history, request.integer("version"), services.time(request.optional("at")));
      VersionStrip strip = VersionStrip.around(history, version);
      if (version.gone()) {
        return new DocumentPage(strip, null, Map.of());
      }
      Timeline timeline = new Timeline(history);
      Tree tree = timeline.tree(version);
      Outline outline = Outline.of(tree, request.integer("from", 1));
      Blames blames = new Blames(timeline, version, null);
      Map<Integer, Period> blame = new HashMap<>();
      for (int node = outline.start(); node < outline.end(); node++) {
        blame.put(tree.xid(node), blames.lastTouch(node));
      }
      return new DocumentPage(strip, outline, blame);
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
