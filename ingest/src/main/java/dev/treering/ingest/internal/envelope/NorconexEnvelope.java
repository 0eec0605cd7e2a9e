package dev.treering.ingest.internal.envelope;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;

/** Norconex's Kafka committer: the document's metadata, with its text as one more field. */
final class NorconexEnvelope implements Envelope {
  @Override
  public boolean recognises(JsonNode json) {
    return json.has("id")
        && (json.has("content")
            || json.has("document.contentType")
            || json.has("crawler.http-status-code"));
  }

  @Override
  public Fetch open(JsonNode json, Instant sent) {
    return new Fetch(
        JsonFields.text(json, "url", "id"),
        null,
        JsonFields.text(json, "crawler.http-status-code", "collector.http-status-code"),
        JsonFields.text(json, "document.contentType", "Content-Type"),
        JsonFields.text(json, "document.contentEncoding"),
        JsonFields.text(json, "content"),
        "the Norconex record has no content");
  }
}
