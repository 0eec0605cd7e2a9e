package dev.treering.app.internal.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.treering.app.internal.api.Body;
import dev.treering.app.internal.api.Json;
import dev.treering.app.internal.api.Request;
import dev.treering.app.internal.api.Response;
import dev.treering.app.internal.api.RowEncoding;
import dev.treering.app.internal.api.Services;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Calls routes for a command. A route's failure is thrown as a {@code Problem}. */
public interface Client extends Closeable {
  /** Sends a request. The caller must go on to read the response's body. */
  Response send(Request request) throws IOException;

  /** The warehouse itself, if it is open in this process; null when a server has it. */
  @Nullable Services local();

  /** Writes an answer's body to a stream, and returns the answer for its status and headers. */
  default Response copy(Request request, OutputStream out) throws IOException {
    Response response = send(request);
    if (response.body() instanceof Body.Rows rows) {
      RowEncoding.writeArray(rows, out);
    } else {
      ((Body.Bytes) response.body()).writeTo(out);
    }
    return response;
  }

  /** An answer that is one JSON value; a missing node if it has no body. */
  default JsonNode json(Request request) throws IOException {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    copy(request, body);
    return Json.parse(body.toString(UTF_8));
  }

  /** Hands over the rows of an answer as they come, through all of its pages. */
  default void rows(Request request, Body.RowSink sink) throws IOException {
    Request page = request;
    while (page != null) {
      Response response = send(page.withHeader("Accept", Response.JSON_LINES));
      if (!(response.body() instanceof Body.Rows rows)) {
        throw new IOException(request.path() + " did not answer with rows");
      }
      rows.writeTo(sink);
      String next = response.nextPage();
      page = next == null ? null : Request.get(next);
    }
  }
}
