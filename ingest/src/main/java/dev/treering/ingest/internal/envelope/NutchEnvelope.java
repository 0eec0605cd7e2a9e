package dev.treering.ingest.internal.envelope;

import com.fasterxml.jackson.databind.JsonNode;
import dev.treering.diff.TreeringException;
import dev.treering.ingest.internal.capture.CrawlTimes;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Apache Nutch's indexer-kafka: every field is a list of strings, in no fixed order. */
final class NutchEnvelope implements Envelope {
  private static final String PREAMBLE_START = "Version: ";
  private static final String PREAMBLE_END = "\nContent:\n";

  @Override
  public boolean recognises(JsonNode json) {
    return json.path("binaryContent").isArray() || json.path("tstamp").isArray();
  }

  @Override
  public Fetch open(JsonNode json, Instant sent) {
    return new Fetch(
        JsonFields.text(json, "url", "id"),
        time(json, sent),
        null,
        mediaType(json),
        null,
        body(json),
        "the Nutch record has no binaryContent, and its content is only extracted text;"
            + " index with -addBinaryContent -base64");
  }

  /**
   * Nutch names the zone as its JVM does, and a name can stand for several: IST is unknown here,
   * and China's CST reads as a fetch in the future. The record's own time is then the better guess.
   */
  private static @Nullable String time(JsonNode json, Instant sent) {
    String time = JsonFields.text(json, "tstamp");
    try {
      boolean misread =
          time != null && time.contains(" CST ") && CrawlTimes.parse(time, sent).isAfter(sent);
      return time == null || misread ? null : CrawlTimes.parse(time, sent).toString();
    } catch (TreeringException e) {
      return null;
    }
  }

  /** The list holds the whole type and its two halves. */
  private static @Nullable String mediaType(JsonNode json) {
    for (JsonNode type : json.path("type")) {
      if (type.asText().contains("/")) {
        return type.asText();
      }
    }
    return null;
  }

  private static @Nullable String body(JsonNode json) {
    String body = JsonFields.text(json, "binaryContent");
    if (body == null || !body.startsWith(PREAMBLE_START)) {
      return body;
    }
    int end = body.indexOf(PREAMBLE_END);
    return end < 0 ? body : body.substring(end + PREAMBLE_END.length());
  }
}
