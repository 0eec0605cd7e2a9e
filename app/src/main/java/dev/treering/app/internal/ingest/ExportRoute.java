package dev.treering.app.internal.ingest;

import dev.treering.app.internal.api.Body;
import dev.treering.app.internal.api.Response;
import dev.treering.app.internal.api.Role;
import dev.treering.app.internal.api.Route;
import dev.treering.app.internal.api.Services;
import dev.treering.ingest.internal.intake.Stored;
import dev.treering.query.internal.past.History;
import dev.treering.query.internal.past.Past;
import dev.treering.store.internal.UrlPattern;
import dev.treering.store.internal.documents.VersionRecord;
import java.io.IOException;
import java.util.Objects;

/** Every version with its bytes, from one snapshot of the warehouse. */
final class ExportRoute {
  static final String PATH = "/api/export";

  private ExportRoute() {}

  static Route route() {
    return Route.get(
            PATH,
            Role.READ,
            "Every version, by URL and then number: url, time, version, html, and either gone or a"
                + " body in base64, with a contentType if it needs one.",
            (request, services) -> {
              String pattern = Objects.requireNonNullElse(request.optional("url"), "*");
              return Response.rows(rows -> write(services, UrlPattern.of(pattern), rows));
            })
        .optional("url", "A pattern for the documents to give; * matches anything.");
  }

  private static void write(Services services, UrlPattern pattern, Body.RowSink rows)
      throws IOException {
    try (Past past = services.core().past()) {
      for (History history : past.documents(pattern)) {
        for (VersionRecord version : history.log()) {
          rows.add(
              CaptureRows.write(Stored.capture(history, version))
                  .put("version", version.number())
                  .put("html", version.html()));
        }
      }
    }
  }
}
