package dev.treering.app.internal.http;

import dev.treering.app.internal.access.Gate;
import dev.treering.app.internal.access.Origins;
import dev.treering.app.internal.api.Problem;
import dev.treering.app.internal.api.QueryString;
import dev.treering.app.internal.api.Request;
import dev.treering.app.internal.api.Response;
import dev.treering.app.internal.api.Route;
import dev.treering.app.internal.api.RouteTable;
import dev.treering.app.internal.api.Services;
import dev.treering.app.internal.web.Pages;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpURI;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.util.Callback;

/** Takes each of Jetty's requests through the checks to its route, and the answer back. */
final class Dispatcher extends Handler.Abstract {
  private static final long MOST_DISCARDED = 64L << 20;

  private final RouteTable routes;
  private final Services services;
  private final Gate gate;
  private final Origins origins;
  private final Consumer<String> log;
  private final ReadWriteLock writes = new ReentrantReadWriteLock();

  Dispatcher(
      RouteTable routes, Services services, Gate gate, Origins origins, Consumer<String> log) {
    this.routes = routes;
    this.services = services;
    this.gate = gate;
    this.origins = origins;
    this.log = log;
  }

  @Override
  public boolean handle(
      org.eclipse.jetty.server.Request wire,
      org.eclipse.jetty.server.Response wireResponse,
      Callback done) {
    // A route may think for long. A stalled read or write still times out.
    wire.addIdleTimeoutListener(timeout -> false);
    Request request = translate(wire);
    try {
      try {
        answer(wire, request, new Reply(wireResponse));
      } catch (IOException | RuntimeException | StackOverflowError | OutOfMemoryError failure) {
        if (wireResponse.isCommitted()) {
          throw failure;
        }
        wireResponse.reset();
        new Reply(wireResponse).send(request, refusal(request, Problem.of(failure)), () -> {});
        discard(request.body());
      }
      done.succeeded();
    } catch (IOException | RuntimeException e) {
      done.failed(e);
    }
    return true;
  }

  /** Lets the requests that change something finish, and turns later ones away. */
  void finishWrites(Duration patience) throws InterruptedException {
    if (!writes.writeLock().tryLock(patience.toMillis(), TimeUnit.MILLISECONDS)) {
      log.accept("stopping with requests unfinished");
    }
  }

  private void answer(org.eclipse.jetty.server.Request wire, Request received, Reply reply)
      throws IOException {
    Request request = received.withOrigin(originOf(wire));
    origins.refuseCrossSite(request);
    Route route = routes.find(request);
    gate.admit(request, route.role());
    Request capped =
        request.withBody(new CappedStream(request.body(), wire.getLength(), route.maxBody()));
    Reply.Permit permit = () -> gate.admit(request, route.role());
    if (route.method().equals("GET")) {
      reply.send(request, routes.dispatch(capped, services), permit);
      return;
    }
    Lock writing = writes.readLock();
    if (!writing.tryLock()) {
      throw new Problem(503, "the server is stopping");
    }
    try {
      reply.send(request, routes.dispatch(capped, services), permit);
    } finally {
      writing.unlock();
    }
  }

  private Response refusal(Request request, Problem problem) {
    if (problem.status() == 500) {
      log.accept(request.method() + " " + request.path() + ": " + problem.detail());
    }
    boolean browsing = request.accepts("text/html");
    if (browsing && problem.status() == 401) {
      String next = request.method().equals("GET") ? request.target() : "/";
      return Response.redirect(303, "/login?next=" + QueryString.encode(next));
    }
    Response response =
        browsing && !request.path().startsWith("/api/")
            ? Pages.problem(request, problem)
            : Response.of(problem);
    if (problem.status() == 405) {
      return response.withHeader("Allow", String.join(", ", routes.methodsFor(request)));
    }
    if (problem.status() != 401) {
      return response;
    }
    // Feed readers send a password only when they are challenged for one.
    String scheme = request.accepts("application/atom+xml") ? "Basic" : "Bearer";
    return response.withHeader("WWW-Authenticate", scheme + " realm=\"Treering\"");
  }

  private String originOf(org.eclipse.jetty.server.Request wire) {
    HttpURI uri = wire.getHttpURI();
    InetSocketAddress local =
        (InetSocketAddress) wire.getConnectionMetaData().getLocalSocketAddress();
    return origins.originOf(
        wire.isSecure() ? "https" : "http",
        Objects.requireNonNullElse(uri.getHost(), "localhost"),
        uri.getPort(),
        local.getAddress());
  }

  private static Request translate(org.eclipse.jetty.server.Request wire) {
    Map<String, String> headers = new HashMap<>();
    for (HttpField field : wire.getHeaders()) {
      headers.merge(field.getLowerCaseName(), field.getValue(), (a, b) -> a + ", " + b);
    }
    HttpURI uri = wire.getHttpURI();
    return new Request(
        wire.getMethod(),
        Objects.requireNonNullElse(uri.getPath(), "/"),
        new QueryString(Objects.requireNonNullElse(uri.getQuery(), "")),
        headers,
        Content.Source.asInputStream(wire),
        Map.of(),
        "");
  }

  /** Many clients read no answer until they have sent all, and would see only a reset. */
  private static void discard(InputStream body) throws IOException {
    if (body.skip(MOST_DISCARDED) == MOST_DISCARDED) {
      throw new IOException("the body goes on");
    }
  }
}
