package dev.treering.app.internal.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;

/**
 * Rows as bytes: a JSON array, or JSON Lines. In JSON Lines a blank line keeps an idle connection
 * open, and a failure after the first row is a last line that holds only a {@code problem}.
 */
public final class RowEncoding implements Body.RowSink {
  private static final String PROBLEM = "problem";

  private final OutputStream out;
  private final boolean lines;
  private boolean started;

  private RowEncoding(OutputStream out, boolean lines) {
    this.out = out;
    this.lines = lines;
  }

  public static void writeArray(Body.Rows rows, OutputStream out) throws IOException {
    out.write('[');
    rows.writeTo(new RowEncoding(out, false));
    out.write("]\n".getBytes(UTF_8));
  }

  public static void writeLines(Body.Rows rows, OutputStream out) throws IOException {
    RowEncoding encoding = new RowEncoding(out, true);
    try {
      rows.writeTo(encoding);
    } catch (RuntimeException e) {
      if (!encoding.started) {
        throw e;
      }
      encoding.add(Json.object().set(PROBLEM, Problem.of(e).toJson()));
    }
  }

  public static void readLines(InputStream in, Body.RowSink rows) throws IOException {
    BufferedReader reader = new BufferedReader(new InputStreamReader(in, UTF_8));
    for (String line = reader.readLine(); line != null; line = reader.readLine()) {
      if (line.isEmpty()) {
        rows.flush();
        continue;
      }
      JsonNode row = Json.parse(line);
      JsonNode problem = row.path(PROBLEM);
      if (row.size() == 1 && problem.has("status")) {
        throw new Problem(problem.path("status").asInt(), problem.path("detail").asText());
      }
      rows.add(row);
    }
  }

  @Override
  public void add(JsonNode row) throws IOException {
    String before = started && !lines ? ",\n" : "";
    started = true;
    out.write((before + Json.write(row) + (lines ? "\n" : "")).getBytes(UTF_8));
  }

  @Override
  public void flush() throws IOException {
    started |= lines;
    out.write('\n');
    out.flush();
  }
}
