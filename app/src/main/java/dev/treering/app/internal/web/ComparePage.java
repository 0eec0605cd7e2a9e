package dev.treering.app.internal.web;

import dev.treering.app.internal.api.Problem;
import dev.treering.app.internal.api.Request;
import dev.treering.app.internal.api.Route;
import dev.treering.app.internal.api.Services;
import dev.treering.app.internal.documents.VersionSpan;
import dev.treering.diff.internal.delta.Diff;
import dev.treering.diff.internal.format.html.HtmlDiff;
import dev.treering.diff.internal.format.html.HtmlDiff.View;
import dev.treering.query.internal.past.History;
import dev.treering.query.internal.past.Past;
import dev.treering.store.internal.documents.VersionRecord;
import java.util.List;
import java.util.Objects;

/**
 * Two versions compared.
 *
 * @param html the diff engine's rendering, in which all content is escaped
 */
public record ComparePage(
    VersionStrip timeline, VersionRecord from, String layout, int changes, String html) {
  /** The layouts, by the name that each has in a URL. */
  public static final List<Layout> LAYOUTS =
      List.of(
          new Layout("sides", "Side by side", View.SIDE_BY_SIDE),
          new Layout("inline", "Inline", View.INLINE),
          new Layout("reading", "Reading", View.READING));

  /** One way to lay a comparison out. */
  public record Layout(String name, String label, View view) {}

  static Route route() {
    return Pages.route(
        "/compare",
        "compare",
        (request, services, api) -> build(request, services),
        "url",
        "from",
        "to",
        "view");
  }

  private static ComparePage build(Request request, Services services) {
    try (Past past = services.core().past()) {
      History history = past.document(request.required("url"));
      VersionSpan span = VersionSpan.of(history, request, services.clock());
      Diff diff = history.changes(span.from(), span.to());
      String asked =
          Objects.requireNonNullElseGet(
              request.optional("view"), () -> HtmlDiff.isProse(diff) ? "reading" : "sides");
      Layout layout =
          LAYOUTS.stream()
              .filter(each -> each.name().equals(asked))
              .findFirst()
              .orElseThrow(() -> Problem.badRequest("the view is sides, inline or reading"));
      return new ComparePage(
          VersionStrip.around(history, span.to()),
          span.from(),
          layout.name(),
          diff.listed().size(),
          HtmlDiff.fragment(diff, layout.view()));
    }
  }
}
