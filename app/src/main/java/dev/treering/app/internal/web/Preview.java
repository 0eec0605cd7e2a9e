package dev.treering.app.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.treering.alerter.Alert;
import dev.treering.alerter.internal.log.AlertJson;
import dev.treering.app.internal.api.Json;
import dev.treering.app.internal.api.Request;
import dev.treering.app.internal.client.Client;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a subscription would have raised over the stored history. */
public record Preview(List<Alert> alerts, boolean more, @Nullable String error) {
  /** The form's fields that are settings of a subscription, under the same names. */
  static final List<String> FIELDS = List.of("url", "on", "path", "where", "fell", "rose");

  private static final int MOST = 200;
  private static final int SHOWN = 5;

  /** The subscription that a form describes. */
  static ObjectNode subscription(Request form) {
    ObjectNode json = Json.object();
    for (String field : FIELDS) {
      if (form.optional(field) != null) {
        json.put(field, form.required(field));
      }
    }
    return json;
  }

  static Preview of(Client api, JsonNode subscription) {
    FirstRows run = FirstRows.of(api, Request.post("/api/dry-run").withBody(subscription), MOST);
    List<Alert> alerts = new ArrayList<>();
    String error = run.error();
    for (JsonNode row : run.rows()) {
      if (row.has("error")) {
        error = row.path("error").path("message").asText();
      } else {
        alerts.add(AlertJson.read(Json.write(row).getBytes(UTF_8)));
      }
    }
    return new Preview(alerts, run.more(), error);
  }

  /** The number of alerts, in words. */
  public String count(String noun) {
    return (more ? "more than " : "") + Wording.count(alerts.size(), noun);
  }

  /** The last few, newest first. */
  public List<Alert> examples() {
    List<Alert> last =
        new ArrayList<>(alerts.subList(Math.max(0, alerts.size() - SHOWN), alerts.size()));
    Collections.reverse(last);
    return last;
  }
}
