package dev.treering.query;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A full-text search.
 *
 * @param words words and quoted phrases, all of which must stand in one passage
 * @param path a path inside which to look
 * @param time the time as of which to look; null for the current versions
 * @param url a URL pattern
 * @param limit the most hits to give
 */
public record Search(
    String words, @Nullable String path, @Nullable Instant time, String url, int limit) {
  /** Refuses a limit that allows no hit. */
  public Search {
    if (limit < 1) {
      throw new QueryException(QueryException.Problem.INVALID, "the limit must be at least 1");
    }
  }

  /** A search for every hit in all current versions. */
  public static Search of(String words) {
    return new Search(words, null, null, "*", Integer.MAX_VALUE);
  }

  /** This search inside a path. */
  public Search withPath(@Nullable String inside) {
    return new Search(words, inside, time, url, limit);
  }

  /** This search as of a time. */
  public Search withTime(@Nullable Instant asOf) {
    return new Search(words, path, asOf, url, limit);
  }

  /** This search in the documents that match a pattern. */
  public Search withUrl(String pattern) {
    return new Search(words, path, time, pattern, limit);
  }

  /** This search with another limit. */
  public Search withLimit(int hits) {
    return new Search(words, path, time, url, hits);
  }
}
