package dev.treering.app.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.treering.app.internal.api.Problem;
import dev.treering.app.internal.api.Request;
import dev.treering.app.internal.api.Route;
import dev.treering.app.internal.client.Client;
import dev.treering.diff.TreeringException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** A query box, and the start of its answer. */
public record QueryPage(@Nullable String output, boolean more, @Nullable String error) {
  private static final int MOST_BYTES = 200_000;

  static Route route() {
    return Pages.route(
        "/query", "query", (request, services, api) -> build(request, api), "q", "url", "at");
  }

  private static QueryPage build(Request request, Client api) {
    String text = request.optional("q");
    if (text == null) {
      return new QueryPage(null, false, null);
    }
    Request query =
        Request.post("/api/query")
            .with("url", request.optional("url"))
            .with("at", request.optional("at"))
            .withBody(text);
    Start start = new Start();
    try {
      api.copy(query, start);
    } catch (IOException | UncheckedIOException | TreeringException e) {
      if (!start.isFull()) {
        return new QueryPage(null, false, Problem.of(e).detail());
      }
    }
    return new QueryPage(start.bytes.toString(UTF_8), start.isFull(), null);
  }

  /** Keeps the first bytes and then fails, which stops the query. */
  private static final class Start extends OutputStream {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    boolean isFull() {
      return bytes.size() == MOST_BYTES;
    }

    @Override
    public void write(int b) throws IOException {
      if (isFull()) {
        throw new IOException("enough output");
      }
      bytes.write(b);
    }
  }
}
