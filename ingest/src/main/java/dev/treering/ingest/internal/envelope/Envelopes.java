package dev.treering.ingest.internal.envelope;

import dev.treering.diff.TreeringException;
import dev.treering.ingest.internal.capture.Bodies;
import dev.treering.ingest.internal.capture.Capture;
import dev.treering.ingest.internal.capture.CrawlTimes;
import dev.treering.ingest.internal.capture.TooLargeException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Opens topic records. Where they disagree, a header goes before the envelope, and the envelope
 * before the record's key and timestamp.
 */
public final class Envelopes {
  /** The largest record, before and after unzipping, unless another limit is set. */
  public static final int DEFAULT_MAX_BYTES = 64 << 20;

  /** No field mapping. */
  public static final Envelopes DEFAULT = new Envelopes(Map.of());

  /** Starts the cause of a record that met a fault of ours. */
  static final String INTERNAL_ERROR = "internal error: ";

  private static final byte[] NOTHING = {};
  private static final byte[] SCRAPY_FAILURE =
      ScrapyClusterEnvelope.FAILURE.getBytes(StandardCharsets.US_ASCII);

  private final FieldMapping mapping;

  /**
   * Creates a reader.
   *
   * @param fields for JSON of no known crawler, the field that plays each role: url, body, time,
   *     status, content-type, charset
   */
  public Envelopes(Map<String, String> fields) {
    this.mapping = new FieldMapping(fields);
  }

  /** The capture that a record stands for; an unusable one if it cannot be read. */
  public Capture open(CrawlRecord record, int maxBytes) {
    Opening opening = new Opening(record, maxBytes);
    try {
      return opening.capture();
    } catch (TooLargeException e) {
      return opening.unusable(e.getMessage() + "; --max-record raises it");
    } catch (TreeringException e) {
      return opening.unusable(String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      return opening.unusable("the record needs more memory than the heap has; raise -Xmx");
    } catch (RuntimeException | StackOverflowError e) {
      // Reading the record again would only fail again, and the topic would stop here for good.
      return opening.unusable(INTERNAL_ERROR + e);
    }
  }

  /** One record being read, so that a failure can still name the URL and time found so far. */
  private final class Opening {
    private final CrawlRecord record;
    private final int maxBytes;
    private @Nullable Fetch fetch;
    private Instant time;

    Opening(CrawlRecord record, int maxBytes) {
      this.maxBytes = maxBytes;
      this.record = record;
      this.time = record.time();
    }

    Capture capture() {
      String crawlTime = record.header(CrawlRecord.CRAWL_TIME);
      readTime(either(crawlTime, record.header(FilePulseEnvelope.TIME_HEADER)));
      String error = record.header(CrawlRecord.FETCH_ERROR);
      if (error != null) {
        throw new TreeringException(error);
      }
      String originalUrl = record.header(CrawlRecord.REVISIT_URL);
      String originalTime = record.header(CrawlRecord.REVISIT_TIME);
      if (originalUrl != null && originalTime != null) {
        return new Capture.Revisit(
            requiredUrl(), time, originalUrl, CrawlTimes.parse(originalTime, record.time()));
      }
      byte[] received = record.value();
      if (received == null) {
        return withoutValue();
      }
      if (Arrays.equals(received, SCRAPY_FAILURE)) {
        throw new TreeringException(
            "scrapy-cluster could not put the page in JSON; set KAFKA_BASE_64_ENCODE in it");
      }
      byte[] value = Bodies.unzipped(received, maxBytes);
      if (!startsAsJson(value)) {
        return Capture.ofResponse(
            requiredUrl(), time, status(null), value, record.header(CrawlRecord.CONTENT_TYPE));
      }
      Fetch opened = JsonEnvelopes.open(value, mapping, record.time());
      if (opened == null) {
        return withoutValue();
      }
      fetch = opened;
      readTime(crawlTime == null ? opened.time() : null);
      return fromEnvelope(opened);
    }

    Capture unusable(String cause) {
      return new Capture.Unusable(
          url(), time, Objects.requireNonNullElse(record.value(), NOTHING), cause);
    }

    private Capture withoutValue() {
      int status = status(null);
      return Capture.ofResponse(requiredUrl(), time, status == 200 ? 410 : status, NOTHING, null);
    }

    private Capture fromEnvelope(Fetch opened) {
      int status = status(opened.status());
      String text = opened.body();
      if (text == null && status / 100 == 2) {
        throw new TreeringException(opened.noBody());
      }
      TextBody body =
          TextBody.of(
              Objects.requireNonNullElse(text, ""),
              either(record.header(CrawlRecord.CONTENT_TYPE), opened.contentType()),
              opened.charset());
      return Capture.ofResponse(
          requiredUrl(), time, status, Bodies.unzipped(body.bytes(), maxBytes), body.contentType());
    }

    private void readTime(@Nullable String text) {
      if (text != null && !text.isBlank()) {
        try {
          time = CrawlTimes.parse(text, record.time());
        } catch (TreeringException e) {
          throw new TreeringException("bad crawl time: " + e.getMessage(), e);
        }
      }
    }

    private int status(@Nullable String inEnvelope) {
      String text = either(record.header(CrawlRecord.STATUS), inEnvelope);
      try {
        return text == null ? 200 : Integer.parseInt(text.strip());
      } catch (NumberFormatException e) {
        throw new TreeringException("the HTTP status is not a number", e);
      }
    }

    private String requiredUrl() {
      String url = url();
      if (url.isEmpty()) {
        throw new TreeringException(
            fetch == null
                ? "no URL: give it as the record's key or in a url header"
                : "no URL: give it as the record's key, or name its field with --field url=NAME");
      }
      return url;
    }

    String url() {
      String url = either(record.header(CrawlRecord.URL), fetch == null ? null : fetch.url());
      url = either(url, record.header(FilePulseEnvelope.URI_HEADER));
      byte[] key = record.key();
      if (url == null && key != null) {
        url = startsAsJson(key) ? JsonEnvelopes.key(key) : null;
        url = either(url, new String(key, StandardCharsets.UTF_8));
      }
      return url == null ? "" : url.strip();
    }
  }

  private static @Nullable String either(@Nullable String first, @Nullable String second) {
    return first != null && !first.isBlank() ? first : second;
  }

  private static boolean startsAsJson(byte[] bytes) {
    int at = bytes.length > 3 && bytes[0] == (byte) 0xef && bytes[1] == (byte) 0xbb ? 3 : 0;
    while (at < bytes.length && bytes[at] > 0 && bytes[at] <= ' ') {
      at++;
    }
    return at < bytes.length && (bytes[at] == '{' || bytes[at] == '[' || bytes[at] == '"');
  }
}
