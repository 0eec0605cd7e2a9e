package dev.treering.ingest.internal.envelope;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;

/** One crawler's way of wrapping a document in a JSON object. */
interface Envelope {
  /** Whether the object has this crawler's shape. */
  boolean recognises(JsonNode json);

  /** What a recognised object, sent at that time, says. */
  Fetch open(JsonNode json, Instant sent);
}
