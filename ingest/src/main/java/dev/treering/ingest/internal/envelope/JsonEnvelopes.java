package dev.treering.ingest.internal.envelope;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.treering.diff.TreeringException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses a JSON value, takes off Kafka Connect's wrapper, and finds the envelope that fits. */
final class JsonEnvelopes {
  /** A tree costs many times its text, and an envelope is one long string and some metadata. */
  private static final long MAX_TOKENS = 1_000_000;

  private static final ObjectMapper JSON =
      new ObjectMapper(
              JsonFactory.builder()
                  .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
                  .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                  .streamReadConstraints(
                      StreamReadConstraints.builder()
                          .maxStringLength(Integer.MAX_VALUE)
                          .maxTokenCount(MAX_TOKENS)
                          .build())
                  .build())
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private static final List<Envelope> KNOWN =
      List.of(
          new NutchEnvelope(),
          new ScrapyClusterEnvelope(),
          new NorconexEnvelope(),
          new FilePulseEnvelope());

  private JsonEnvelopes() {}

  /** What the value says; null if it is Connect's wrapper around a deletion. */
  static @Nullable Fetch open(byte[] value, FieldMapping mapping, Instant sent) {
    JsonNode json = payload(parse(value));
    if (json.isTextual() && json.asText().startsWith("{")) {
      // A connector that treats its input as text wraps a crawler's JSON as one string.
      json = parse(json.asText().getBytes(StandardCharsets.UTF_8));
    }
    if (json.isNull()) {
      return null;
    }
    if (json.isTextual()) {
      return Fetch.ofBody(json.asText());
    }
    if (!json.isObject()) {
      throw new TreeringException("JSON that is not an object; send one page in each record");
    }
    if (!mapping.recognises(json)) {
      for (Envelope envelope : KNOWN) {
        if (envelope.recognises(json)) {
          return envelope.open(json, sent);
        }
      }
    }
    return mapping.open(json, sent);
  }

  /** The string that Connect's JSON converter wrote as this key, if it is one. */
  static @Nullable String key(byte[] key) {
    try {
      return payload(parse(key)).textValue();
    } catch (TreeringException e) {
      return null;
    }
  }

  private static JsonNode payload(JsonNode json) {
    return json.size() == 2 && json.has("schema") && json.has("payload")
        ? json.path("payload")
        : json;
  }

  private static JsonNode parse(byte[] value) {
    try {
      return JSON.readTree(value);
    } catch (IOException e) {
      JsonLocation at = e instanceof JsonProcessingException p ? p.getLocation() : null;
      throw new TreeringException(
          "neither a document nor readable JSON"
              + (at == null
                  ? ""
                  : " (line " + at.getLineNr() + ", column " + at.getColumnNr() + ")"),
          e);
    }
  }
}
