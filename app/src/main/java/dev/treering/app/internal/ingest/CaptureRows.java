package dev.treering.app.internal.ingest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.treering.app.internal.api.Json;
import dev.treering.diff.TreeringException;
import dev.treering.ingest.internal.capture.Capture;
import dev.treering.store.internal.Times;
import java.io.IOException;
import java.time.Clock;
import java.time.Instant;

/** A capture as a row of the import and export routes, with its body in base64. */
final class CaptureRows {
  private CaptureRows() {}

  static ObjectNode write(Capture capture) {
    ObjectNode row =
        Json.object().put("url", capture.url()).put("time", Times.format(capture.time()));
    if (capture instanceof Capture.Page page) {
      if (page.contentType() != null) {
        row.put("contentType", page.contentType());
      }
      return row.put("body", page.bytes());
    }
    if (capture instanceof Capture.Unusable unusable) {
      return row.put("error", unusable.cause()).put("body", unusable.bytes());
    }
    if (capture instanceof Capture.Revisit revisit) {
      return row.put("revisitUrl", revisit.originalUrl())
          .put("revisitTime", Times.format(revisit.originalTime()));
    }
    return row.put(capture instanceof Capture.Gone ? "gone" : "unchanged", true);
  }

  static Capture read(JsonNode row, Clock clock) {
    String url = text(row, "url");
    Instant time = Times.parse(text(row, "time"), clock);
    if (row.path("gone").asBoolean()) {
      return new Capture.Gone(url, time);
    }
    if (row.path("unchanged").asBoolean()) {
      return new Capture.Unchanged(url, time);
    }
    if (row.has("revisitUrl")) {
      return new Capture.Revisit(
          url, time, text(row, "revisitUrl"), Times.parse(text(row, "revisitTime"), clock));
    }
    return row.has("error")
        ? new Capture.Unusable(url, time, body(row), text(row, "error"))
        : new Capture.Page(url, time, body(row), row.path("contentType").textValue());
  }

  private static String text(JsonNode row, String field) {
    if (!row.path(field).isTextual()) {
      throw new TreeringException("a row has no '" + field + "'");
    }
    return row.path(field).textValue();
  }

  private static byte[] body(JsonNode row) {
    try {
      byte[] bytes = row.path("body").binaryValue();
      if (bytes == null) {
        throw new TreeringException("a row has no 'body', and is neither 'gone' nor 'unchanged'");
      }
      return bytes;
    } catch (IOException e) {
      throw new TreeringException("a row's 'body' is not base64", e);
    }
  }
}
