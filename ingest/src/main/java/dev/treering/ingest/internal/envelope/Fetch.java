package dev.treering.ingest.internal.envelope;

import org.jspecify.annotations.Nullable;

/**
 * What an envelope says of a fetch, still as text.
 *
 * @param body the document, as decoded text or as base64
 * @param charset what the crawler decoded the body from
 * @param noBody the cause to give if the fetch succeeded and there is no body
 */
record Fetch(
    @Nullable String url,
    @Nullable String time,
    @Nullable String status,
    @Nullable String contentType,
    @Nullable String charset,
    @Nullable String body,
    String noBody) {
  /** A fetch of which only the body is known. */
  static Fetch ofBody(String body) {
    return new Fetch(null, null, null, null, null, body, "");
  }
}
