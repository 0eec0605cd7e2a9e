package dev.treering.app.internal.api;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/**
 * One operation, with all that dispatch, access control and the OpenAPI document need.
 *
 * @param path segments, of which {@code {name}} matches any one and a last {@code {name*}} matches
 *     the rest of the address, query string included
 * @param parameters the query parameters; a request with any other is refused
 * @param maxBody the most bytes of body that are read from the network
 */
public record Route(
    String method,
    String path,
    Role role,
    String summary,
    Handler handler,
    List<Parameter> parameters,
    List<String> consumes,
    long maxBody,
    List<String> produces) {

  public static final long SMALL_BODY = 1 << 20;

  /** Answers a request. Checks belong here, before the response's body starts to stream. */
  @FunctionalInterface
  public interface Handler {
    Response handle(Request request, Services services) throws IOException;
  }

  /** A query parameter. */
  public record Parameter(String name, boolean required, String description) {}

  public static Route get(String path, Role role, String summary, Handler handler) {
    return of("GET", path, role, summary, handler);
  }

  public static Route post(String path, Role role, String summary, Handler handler) {
    return of("POST", path, role, summary, handler);
  }

  public static Route put(String path, Role role, String summary, Handler handler) {
    return of("PUT", path, role, summary, handler);
  }

  public static Route delete(String path, Role role, String summary, Handler handler) {
    return of("DELETE", path, role, summary, handler);
  }

  private static Route of(String method, String path, Role role, String summary, Handler handler) {
    return new Route(
        method,
        path,
        role,
        summary,
        handler,
        List.of(),
        List.of(),
        SMALL_BODY,
        List.of(Response.JSON));
  }

  public Route required(String name, String description) {
    return with(new Parameter(name, true, description));
  }

  public Route optional(String name, String description) {
    return with(new Parameter(name, false, description));
  }

  /** Declares the parameters that {@link Response#page} and {@link Request#limit} use. */
  public Route paged() {
    return optional("after", "Where the last page ended, as its Link header gives it.")
        .optional("limit", "The most rows in a page: 1,000 by default, 10,000 at most.");
  }

  public Route consumes(long maxBytes, String... mediaTypes) {
    return new Route(
        method, path, role, summary, handler, parameters, List.of(mediaTypes), maxBytes, produces);
  }

  /** Declares the answer's media types, if not JSON alone. */
  public Route produces(String... mediaTypes) {
    return new Route(
        method, path, role, summary, handler, parameters, consumes, maxBody, List.of(mediaTypes));
  }

  public Route producesNothing() {
    return new Route(
        method, path, role, summary, handler, parameters, consumes, maxBody, List.of());
  }

  private Route with(Parameter parameter) {
    List<Parameter> all = Stream.concat(parameters.stream(), Stream.of(parameter)).toList();
    return new Route(method, path, role, summary, handler, all, consumes, maxBody, produces);
  }
}
