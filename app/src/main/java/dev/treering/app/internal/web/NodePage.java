package dev.treering.app.internal.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.treering.app.internal.api.Json;
import dev.treering.app.internal.api.Problem;
import dev.treering.app.internal.api.Request;
import dev.treering.app.internal.api.Route;
import dev.treering.app.internal.api.Services;
import dev.treering.app.internal.client.Client;
import dev.treering.diff.internal.delta.Paths;
import dev.treering.diff.internal.key.DeclaredKeys;
import dev.treering.diff.internal.tree.Attribute;
import dev.treering.diff.internal.tree.NodeKind;
import dev.treering.diff.internal.tree.Tree;
import dev.treering.query.internal.past.History;
import dev.treering.query.internal.past.Past;
import dev.treering.store.internal.documents.VersionRecord;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One node through time, with forms to subscribe to it or ignore it.
 *
 * @param values its latest values, newest first
 * @param related its parent and attributes, as labels and links
 * @param preview what the form that was just tried would have done
 */
public record NodePage(
    String url,
    int version,
    int xid,
    String path,
    String place,
    Map<String, String> related,
    List<JsonNode> values,
    int valueCount,
    @Nullable Plot plot,
    @Nullable Preview preview) {

  private static final int MOST_VALUES = 200;

  static Route route() {
    List<String> parameters =
        new ArrayList<>(List.of("version", "xid", "attribute", "preview", "name", "ignore"));
    parameters.addAll(Preview.FIELDS);
    return Pages.route("/node", "node", NodePage::build, parameters.toArray(String[]::new));
  }

  private static NodePage build(Request request, Services services, Client api) throws IOException {
    String url = request.required("url");
    try (Past past = services.core().past()) {
      History history = past.document(url);
      VersionRecord version = history.resolve(request.integer("version"), null);
      Tree tree = history.tree(version);
      int node = pick(tree, request.integer("xid", 0));
      Paths paths = new Paths(tree, new DeclaredKeys(version.requireContent().rule().keys()));
      String link = Links.node(url, version.number(), tree.xid(node));
      String path = paths.of(node);
      Map<String, String> related = new LinkedHashMap<>();
      if (tree.parent(node) > 0) {
        related.put(
            "parent: " + tree.name(tree.parent(node)).qualified(),
            Links.node(url, version.number(), tree.xid(tree.parent(node))));
      }
      for (Attribute attribute : tree.attributes(node)) {
        String name = attribute.name().qualified();
        if (name.equals(request.optional("attribute"))) {
          path = paths.of(node, attribute.name());
          related.put("element: " + tree.name(node).qualified(), link);
        } else {
          related.put(
              "@" + name + " = " + Wording.cut(attribute.value(), 30),
              Request.get(link).with("attribute", name).target());
        }
      }
      List<JsonNode> values = new ArrayList<>();
      api.rows(
          Request.get("/api/history")
              .with("url", url)
              .with("version", version.number())
              .with("path", path),
          row -> values.add(shortened(row)));
      Plot plot = Plot.of(values, endOf(values, history));
      Collections.reverse(values);
      return new NodePage(
          url,
          version.number(),
          tree.xid(node),
          path,
          Request.get(Links.version(url, version.number()))
                  .with("from", node > Outline.PAGE / 2 ? node : null)
                  .target()
              + "#n"
              + tree.xid(node),
          related,
          values.subList(0, Math.min(values.size(), MOST_VALUES)),
          values.size(),
          plot,
          preview(request, api));
    }
  }

  /** The text of an element that holds nothing else stands for the element. */
  private static int pick(Tree tree, int xid) {
    int node = xid > 0 ? tree.nodeOf(xid) : Tree.NONE;
    if (node == Tree.NONE) {
      throw Problem.notFound("that version has no node with the XID " + xid);
    }
    return tree.kind(node) == NodeKind.TEXT && tree.holdsOnlyText(tree.parent(node))
        ? tree.parent(node)
        : node;
  }

  private static JsonNode shortened(JsonNode row) {
    return ((ObjectNode) row).put("value", Wording.cut(row.path("value").asText(), 600));
  }

  private static Instant endOf(List<JsonNode> values, History history) {
    JsonNode deleted = values.isEmpty() ? null : values.get(values.size() - 1).get("deleted");
    return deleted == null
        ? history.state().latestCrawl()
        : Instant.parse(deleted.path("time").asText());
  }

  private static @Nullable Preview preview(Request request, Client api) {
    String form = request.optional("preview");
    if (form == null) {
      return null;
    }
    return Preview.of(
        api,
        form.equals("ignore")
            ? Json.object()
                .put("url", request.required("url"))
                .put("on", "insert,delete,update,rename")
                .put("path", request.required("ignore"))
            : Preview.subscription(request));
  }
}
