package dev.treering.app.internal.web;

import dev.treering.app.internal.api.Problem;
import dev.treering.app.internal.api.Response;
import dev.treering.app.internal.api.Role;
import dev.treering.app.internal.api.Route;
import dev.treering.diff.internal.format.html.HtmlDiff;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/** The page's style sheets, script and icon. */
final class Assets {
  private static final String CSS = "text/css; charset=utf-8";

  private Assets() {}

  static Route route() {
    return Route.get(
        "/assets/{name}", Role.NONE, "assets", (request, services) -> of(request.variable("name")));
  }

  private static Response of(String name) throws IOException {
    return switch (name) {
      case "diff.css" -> Response.text(CSS, HtmlDiff.stylesheet());
      case "page.css" -> resource(name, CSS);
      case "page.js" -> resource(name, "text/javascript; charset=utf-8");
      case "icon.svg" -> resource(name, "image/svg+xml");
      default -> throw Problem.notFound("there is no asset named " + name);
    };
  }

  private static Response resource(String name, String type) throws IOException {
    try (InputStream in = Objects.requireNonNull(Assets.class.getResourceAsStream(name))) {
      return Response.bytes(type, in.readAllBytes());
    }
  }
}
