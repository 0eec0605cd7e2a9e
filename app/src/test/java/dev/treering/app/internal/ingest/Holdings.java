package dev.treering.app.internal.ingest;

import com.fasterxml.jackson.databind.JsonNode;
import dev.treering.app.internal.api.Json;
import dev.treering.app.internal.api.Request;
import dev.treering.app.internal.client.Client;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** All that a warehouse answers, as lines that another warehouse's can be compared with. */
final class Holdings {
  private Holdings() {}

  static List<JsonNode> rows(Path data, String path) throws IOException {
    try (Client client = Connection.to(data)) {
      return rows(client, Request.get(path));
    }
  }

  /** Every version's log entry, bytes and XIDs, then every alert and every rejected record. */
  static List<String> of(Path data) throws IOException, GeneralSecurityException {
    List<String> lines = new ArrayList<>();
    try (Client client = Connection.to(data)) {
      for (JsonNode document : rows(client, Request.get("/api/documents").with("limit", 7))) {
        String url = document.path("url").asText();
        lines.add(document.toString());
        for (JsonNode version : rows(client, Request.get("/api/versions").with("url", url))) {
          Request content =
              Request.get("/api/content")
                  .with("url", url)
                  .with("version", version.path("version").asInt());
          lines.add(
              url + version + hash(client, content) + hash(client, content.with("xids", true)));
        }
      }
      rows(client, Request.get("/api/alerts").with("limit", 50)).stream()
          .map(Json::write)
          .sorted()
          .forEach(lines::add);
      List<String> rejected = new ArrayList<>();
      for (JsonNode row : rows(client, Request.get("/api/rejected"))) {
        String bytes = hash(client, Request.get("/api/rejected/" + row.path("id").asLong()));
        rejected.add("" + row.path("url") + row.path("time") + row.path("cause") + bytes);
      }
      rejected.stream().sorted().forEach(lines::add);
    }
    return lines;
  }

  private static List<JsonNode> rows(Client client, Request request) throws IOException {
    List<JsonNode> rows = new ArrayList<>();
    client.rows(request, rows::add);
    return rows;
  }

  private static String hash(Client client, Request request)
      throws IOException, GeneralSecurityException {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    client.copy(request, body);
    return " "
        + HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(body.toByteArray()));
  }
}
