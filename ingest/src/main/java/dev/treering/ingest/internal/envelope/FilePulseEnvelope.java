package dev.treering.ingest.internal.envelope;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;

/** The FilePulse connector: a file as one message, described in the record's headers. */
final class FilePulseEnvelope implements Envelope {
  static final String URI_HEADER = "connect.file.uri";
  static final String TIME_HEADER = "connect.file.lastmodified";

  @Override
  public boolean recognises(JsonNode json) {
    return json.size() == 1 && json.path("message").isTextual();
  }

  @Override
  public Fetch open(JsonNode json, Instant sent) {
    return Fetch.ofBody(json.path("message").asText());
  }
}
