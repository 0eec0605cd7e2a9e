package dev.treering.app.internal.http;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.treering.app.internal.api.Json;
import dev.treering.app.internal.api.Problem;
import dev.treering.app.internal.api.Role;
import dev.treering.app.internal.api.Route;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Describes routes as an OpenAPI 3.1 document. */
public final class OpenApi {
  private static final Pattern VARIABLE = Pattern.compile("\\{(\\w+)(\\*?)}");

  private OpenApi() {}

  public static ObjectNode describe(List<Route> routes, String version) {
    ObjectNode document = Json.object().put("openapi", "3.1.0");
    document
        .putObject("info")
        .put("title", "Treering")
        .put("version", version)
        .put("description", "A versioned XML warehouse.");
    ObjectNode paths = document.putObject("paths");
    for (Route route : routes) {
      paths
          .withObjectProperty(route.path().replace("*}", "}"))
          .set(route.method().toLowerCase(Locale.ROOT), operation(route));
    }
    ObjectNode components = document.putObject("components");
    components
        .putObject("securitySchemes")
        .putObject("token")
        .put("type", "http")
        .put("scheme", "bearer")
        .put("description", "Made by 'treering token create'. Needed once any token exists.");
    ObjectNode problem = components.putObject("schemas").putObject("Problem").put("type", "object");
    ObjectNode fields = problem.putObject("properties");
    List.of("type", "title", "detail")
        .forEach(name -> fields.putObject(name).put("type", "string"));
    fields.putObject("status").put("type", "integer");
    return document;
  }

  private static ObjectNode operation(Route route) {
    String id = route.method().toLowerCase(Locale.ROOT) + route.path().replaceAll("\\W+", "-");
    ObjectNode operation =
        Json.object().put("operationId", id.replaceAll("-$", "")).put("summary", route.summary());
    ArrayNode security = operation.putArray("security");
    if (route.role() != Role.NONE) {
      security.addObject().putArray("token").add(route.role().label());
    }
    ArrayNode parameters = operation.putArray("parameters");
    VARIABLE
        .matcher(route.path())
        .results()
        .forEach(
            variable -> {
              String description =
                  variable.group(2).isEmpty()
                      ? "Percent-encoded."
                      : "Written as it is, slashes too.";
              parameters.add(
                  parameter(new Route.Parameter(variable.group(1), true, description), "path"));
            });
    route.parameters().forEach(each -> parameters.add(parameter(each, "query")));
    if (!route.consumes().isEmpty()) {
      operation.putObject("requestBody").set("content", content(route.consumes()));
    }
    ObjectNode responses = operation.putObject("responses");
    ObjectNode success = responses.putObject("2XX").put("description", "Success.");
    if (!route.produces().isEmpty()) {
      success.set("content", content(route.produces()));
    }
    responses
        .putObject("default")
        .put("description", "A problem document (RFC 9457).")
        .putObject("content")
        .putObject(Problem.MEDIA_TYPE)
        .putObject("schema")
        .put("$ref", "#/components/schemas/Problem");
    return operation;
  }

  private static ObjectNode parameter(Route.Parameter parameter, String place) {
    ObjectNode json =
        Json.object()
            .put("name", parameter.name())
            .put("in", place)
            .put("required", parameter.required())
            .put("description", parameter.description());
    json.putObject("schema").put("type", "string");
    return json;
  }

  private static ObjectNode content(List<String> mediaTypes) {
    ObjectNode content = Json.object();
    mediaTypes.forEach(content::putObject);
    return content;
  }
}
