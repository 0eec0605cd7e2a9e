package dev.treering.warehouse.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.treering.store.internal.Times;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What a crawl's URL and time must be, whatever it found. */
final class Admission {
  private static final int LONGEST_URL = 16 << 10;
  private static final Duration MOST_AHEAD = Duration.ofDays(1);
  private static final Instant EARLIEST = Instant.ofEpochSecond(-62_167_219_200L); // The year 0.
  private static final Instant LATEST = Instant.ofEpochSecond(253_402_300_799L); // The year 9999.

  private Admission() {}

  /** Returns why a crawl is set aside, or null if its URL and time will do. */
  static @Nullable String objection(Crawl crawl, Instant now) {
    String toUrl = objection(crawl.url());
    if (toUrl != null) {
      return toUrl;
    }
    if (crawl.time().isAfter(now.plus(MOST_AHEAD))) {
      return "the crawl time " + Times.format(crawl.time()) + " is more than a day ahead";
    }
    return crawl.time().isBefore(EARLIEST) ? "the crawl time is before the year 0" : null;
  }

  /** Returns why a text cannot name a document, or null if it can. */
  static @Nullable String objection(String url) {
    if (url.isBlank()) {
      return "the record has no URL";
    }
    if (url.length() > LONGEST_URL / 3 && url.getBytes(UTF_8).length > LONGEST_URL) {
      return "the URL is longer than the limit of " + LONGEST_URL + " bytes";
    }
    for (int i = 0; i < url.length(); ) {
      int c = url.codePointAt(i);
      if (c < ' ' || Character.getType(c) == Character.SURROGATE) {
        return String.format("the URL has the character U+%04X at position %d", c, i + 1);
      }
      i += Character.charCount(c);
    }
    return null;
  }

  /** Returns the nearest time that can be stored. */
  static Instant storable(Instant time) {
    if (time.isBefore(EARLIEST)) {
      return EARLIEST;
    }
    return time.isAfter(LATEST) ? LATEST : time;
  }
}
