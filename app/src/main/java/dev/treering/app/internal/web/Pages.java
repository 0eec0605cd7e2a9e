package dev.treering.app.internal.web;

import dev.treering.app.internal.Features;
import dev.treering.app.internal.api.Problem;
import dev.treering.app.internal.api.Request;
import dev.treering.app.internal.api.Response;
import dev.treering.app.internal.api.Role;
import dev.treering.app.internal.api.Route;
import dev.treering.app.internal.api.RouteTable;
import dev.treering.app.internal.api.Services;
import dev.treering.app.internal.client.Client;
import dev.treering.app.internal.client.LocalClient;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.util.Map;

/** Turns views into responses. */
public final class Pages {
  /** Even if crawled markup got past the escaping, it could run and load nothing. */
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self';"
          + " form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

  private static final TemplateEngine TEMPLATES =
      TemplateEngine.createPrecompiled(
          null, ContentType.Html, null, Pages.class.getPackageName() + ".templates");

  private static final RouteTable API = new RouteTable(Features.routes());

  private Pages() {}

  /** Makes a view. The client calls the API with no further check of the caller's role. */
  @FunctionalInterface
  interface Builder {
    Object build(Request request, Services services, Client api) throws IOException;
  }

  /** The route of a view that readers may see, with the parameters that it takes. */
  static Route route(String path, String template, Builder builder, String... parameters) {
    Route route =
        Route.get(
            path,
            Role.READ,
            template,
            (request, services) ->
                render(request, template, builder.build(request, services, api(services))));
    for (String name : parameters) {
      route = route.optional(name, name);
    }
    return route;
  }

  /** A failure, for a person. */
  public static Response problem(Request request, Problem problem) {
    return render(request, "problem", problem).withStatus(problem.status());
  }

  static Client api(Services services) {
    return new LocalClient(API, services, () -> {});
  }

  static Response render(Request request, String template, Object view) {
    StringOutput html = new StringOutput();
    TEMPLATES.render(template + ".jte", Map.of("view", view, "request", request), html);
    return Response.text("text/html; charset=utf-8", html.toString())
        .withHeader("Content-Security-Policy", POLICY);
  }
}
