package dev.treering.app.internal.web;

import com.fasterxml.jackson.databind.JsonNode;
import dev.treering.app.internal.api.Problem;
import dev.treering.app.internal.api.Request;
import dev.treering.app.internal.client.Client;
import dev.treering.diff.TreeringException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The start of an answer that may be long. The rest is never computed. */
public record FirstRows(List<JsonNode> rows, boolean more, @Nullable String error) {
  static final FirstRows NONE = new FirstRows(List.of(), false, null);

  /** A problem with the request is kept, to be shown beside the form that made it. */
  static FirstRows of(Client api, Request request, int limit) {
    List<JsonNode> rows = new ArrayList<>();
    try {
      api.rows(
          request,
          row -> {
            rows.add(row);
            if (rows.size() > limit) {
              throw new IOException("enough rows");
            }
          });
    } catch (IOException | UncheckedIOException | TreeringException e) {
      if (rows.size() <= limit) {
        return new FirstRows(rows, false, Problem.of(e).detail());
      }
    }
    return new FirstRows(rows.subList(0, Math.min(limit, rows.size())), rows.size() > limit, null);
  }
}
