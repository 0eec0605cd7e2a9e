package dev.treering.ingest.internal.capture;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The result of one visit to a URL. */
public sealed interface Capture {
  /** The URL visited; empty only for an unusable capture that names none. */
  String url();

  /** When it was visited. */
  Instant time();

  /** The document as it was served. */
  record Page(String url, Instant time, byte[] bytes, @Nullable String contentType)
      implements Capture {}

  /** There was no longer a document. */
  record Gone(String url, Instant time) implements Capture {}

  /** The server said that nothing had changed. */
  record Unchanged(String url, Instant time) implements Capture {}

  /** The crawler kept no body, because it equalled that of an earlier visit. */
  record Revisit(String url, Instant time, String originalUrl, Instant originalTime)
      implements Capture {}

  /** The visit failed, or its record cannot be read; the bytes are whatever did arrive. */
  record Unusable(String url, Instant time, byte[] bytes, String cause) implements Capture {}

  /** What an HTTP response with this status amounts to. */
  static Capture ofResponse(
      String url, Instant time, int status, byte[] body, @Nullable String contentType) {
    if (status == 404 || status == 410) {
      return new Gone(url, time);
    }
    if (status == 304) {
      return new Unchanged(url, time);
    }
    if (status == 206) {
      return new Unusable(url, time, body, "HTTP status 206: only a part of the document");
    }
    if (status / 100 != 2) {
      return new Unusable(url, time, body, "HTTP status " + status);
    }
    return new Page(url, time, body, contentType);
  }
}
