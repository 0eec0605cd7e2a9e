package dev.treering.app.internal.web;

import dev.treering.app.internal.access.Gate;
import dev.treering.app.internal.api.Problem;
import dev.treering.app.internal.api.Request;
import dev.treering.app.internal.api.Response;
import dev.treering.app.internal.api.Role;
import dev.treering.app.internal.api.Route;
import java.io.IOException;

/** Trades a token for a session cookie, and back. */
public final class SignIn {
  private final Gate gate;

  /** The form: where it leads, and whether it has just turned a token down. */
  public record Form(String next, boolean refused) {}

  SignIn(Gate gate) {
    this.gate = gate;
  }

  Route form() {
    return Route.get(
            "/login",
            Role.NONE,
            "login",
            (request, services) ->
                gate.needsTokens()
                    ? Pages.render(request, "login", new Form(next(request), false))
                    : Response.redirect(303, "/"))
        .optional("next", "next");
  }

  Route submit() {
    return Route.post("/login", Role.NONE, "login", (request, services) -> signIn(request));
  }

  Route leave() {
    return Route.post(
        "/logout",
        Role.NONE,
        "logout",
        (request, services) ->
            Response.redirect(303, "/login").withHeader("Set-Cookie", gate.signOut(request)));
  }

  private Response signIn(Request request) throws IOException {
    Request form = Forms.fields(request);
    try {
      String cookie = gate.signIn(form.required("token"), request);
      return Response.redirect(303, next(form)).withHeader("Set-Cookie", cookie);
    } catch (Problem refused) {
      return Pages.render(request, "login", new Form(next(form), true)).withStatus(403);
    }
  }

  /** Only a path of ours, so that a link to the form cannot lead on to another site. */
  private static String next(Request request) {
    String next = request.optional("next");
    return next != null && next.matches("/[a-z][!-~]*") ? next : "/";
  }
}
