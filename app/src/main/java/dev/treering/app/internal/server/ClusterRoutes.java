package dev.treering.app.internal.server;

import dev.treering.app.internal.access.Gate;
import dev.treering.app.internal.api.Json;
import dev.treering.app.internal.api.Problem;
import dev.treering.app.internal.api.Request;
import dev.treering.app.internal.api.Response;
import dev.treering.app.internal.api.Role;
import dev.treering.app.internal.api.Route;
import dev.treering.app.internal.api.RouteTable;
import dev.treering.ingest.internal.cluster.ClusterNode;
import dev.treering.ingest.internal.cluster.ClusterSettings;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a node answers beyond a single machine's routes, and what it refuses of them. */
final class ClusterRoutes {
  private static final String BYTES = "application/octet-stream";
  private static final String NO_RETRY =
      "a cluster cannot cut a back-off short; 'resend' starts the sending again";

  private static final Map<String, String> REFUSED =
      Map.of(
          "/api/backup",
              "a cluster has no backup of its own: its state is in Kafka's changelog, and 'export' writes every version out",
          "/api/compact", "a cluster cannot compact",
          "/api/forget", "a cluster cannot forget",
          "/api/subscriptions/{name}/retry", NO_RETRY,
          "/subscriptions/retry", NO_RETRY);

  private ClusterRoutes() {}

  static RouteTable of(StatusRoutes status, Gate gate, ClusterNode node, boolean hasSecret) {
    List<Route> routes = new ArrayList<>();
    Route owners =
        Route.get(
            "/api/cluster",
            Role.READ,
            "Each partition's node.",
            (request, services) -> owners(node));
    for (Route route : ServerRoutes.all(status, gate, List.of(owners)).routes()) {
      String refusal = REFUSED.get(route.path());
      routes.add(refusal == null ? route : refusing(route, refusal));
    }
    routes.add(
        Route.post(
                ClusterSettings.PEER_PATH,
                Role.NONE,
                "Another node's read.",
                (request, services) -> answer(request, node, hasSecret || !gate.needsTokens()))
            .consumes(Route.SMALL_BODY, BYTES));
    return new RouteTable(routes);
  }

  /** With no secret anyone could ask, so the first token that is made closes this way round it. */
  private static Response answer(Request request, ClusterNode node, boolean open)
      throws IOException {
    byte[] answer = open ? node.answer(request.body().readAllBytes()) : null;
    if (answer == null) {
      throw new Problem(
          403, "only a node with the cluster's " + ClusterOptions.SECRET + " may ask this");
    }
    return Response.bytes(BYTES, answer);
  }

  private static Response owners(ClusterNode node) {
    List<Optional<URI>> owners = node.owners();
    return Response.rows(
        rows -> {
          for (int partition = 0; partition < owners.size(); partition++) {
            String owner = owners.get(partition).map(URI::toString).orElse(null);
            rows.add(Json.object().put("partition", partition).put("node", owner));
          }
        });
  }

  private static Route refusing(Route route, String refusal) {
    return new Route(
        route.method(),
        route.path(),
        route.role(),
        route.summary(),
        (request, services) -> {
          throw new Problem(501, refusal);
        },
        route.parameters(),
        route.consumes(),
        route.maxBody(),
        route.produces());
  }
}
