package dev.treering.app.internal.query;

import com.fasterxml.jackson.databind.JsonNode;
import dev.treering.app.internal.api.Body;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import java.util.function.Function;

/** Joins an answer that comes a value at a time to a response that goes a row at a time. */
final class Rows {
  private Rows() {}

  static <T> Consumer<T> adding(Body.RowSink rows, Function<T, JsonNode> shape) {
    return value -> {
      try {
        rows.add(shape.apply(value));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    };
  }
}
