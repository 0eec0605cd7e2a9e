package dev.treering.app.internal.web;

import com.fasterxml.jackson.databind.JsonNode;
import dev.treering.app.internal.api.Json;
import dev.treering.app.internal.api.Problem;
import dev.treering.app.internal.api.QueryString;
import dev.treering.app.internal.api.Request;
import dev.treering.app.internal.api.Response;
import dev.treering.app.internal.api.Role;
import dev.treering.app.internal.api.Route;
import dev.treering.app.internal.client.Client;
import java.io.IOException;

/** The forms that change something. Each makes one call to the API and goes to a view. */
final class Forms {
  private Forms() {}

  /** Acts on a form's fields, and returns where to go next. */
  @FunctionalInterface
  private interface Submission {
    String submit(Request form, Client api) throws IOException;
  }

  /** A request whose parameters are the fields of the form that it carried. */
  static Request fields(Request request) throws IOException {
    return Request.post(request.path() + "?" + request.bodyText());
  }

  static Route subscribe() {
    return route(
        "/subscriptions",
        (form, api) -> {
          if (exists(form, api)) {
            throw new Problem(
                409, "there is a subscription named '" + form.required("name") + "' already");
          }
          api.json(Request.put(subscription(form)).withBody(Preview.subscription(form)));
          return Links.alerts(form.required("name"));
        });
  }

  static Route unsubscribe() {
    return route(
        "/subscriptions/remove",
        (form, api) -> {
          api.json(Request.delete(subscription(form)));
          return "/subscriptions";
        });
  }

  static Route retry() {
    return route(
        "/subscriptions/retry",
        (form, api) -> {
          api.json(Request.post(subscription(form) + "/retry"));
          return "/subscriptions";
        });
  }

  static Route ignore() {
    return route(
        "/ignore",
        (form, api) -> {
          JsonNode rule = Json.object().put("ignore", form.required("ignore"));
          api.json(Request.post("/api/rules").with("url", form.required("url")).withBody(rule));
          return "/subscriptions#rules";
        });
  }

  private static Route route(String path, Submission submission) {
    return Route.post(
        path,
        Role.WRITE,
        "form",
        (request, services) ->
            Response.redirect(303, submission.submit(fields(request), Pages.api(services))));
  }

  private static String subscription(Request form) {
    return "/api/subscriptions/" + QueryString.encode(form.required("name"));
  }

  private static boolean exists(Request form, Client api) throws IOException {
    try {
      return api.json(Request.get(subscription(form))).isObject();
    } catch (Problem problem) {
      if (problem.status() != 404) {
        throw problem;
      }
      return false;
    }
  }
}
