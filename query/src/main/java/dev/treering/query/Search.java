package dev.treering.query;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A full-text search.
 *
 * @param words words and quoted phrases, all of which must stand in one passage
 * @param in a path inside which to look
 * @param at the time as of which to look; null for the current versions
 * @param url a URL pattern
 * @param limit the most hits to give
 */
public record Search(
    String words, @Nullable String in, @Nullable Instant at, String url, int limit) {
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
  public Search withPath(@Nullable String path) {
    return new Search(words, path, at, url, limit);
  }

  /** This search as of a time. */
  public Search withTime(@Nullable Instant time) {
    return new Search(words, in, time, url, limit);
  }

  /** This search in the documents that match a pattern. */
  public Search withUrl(String pattern) {
    return new Search(words, in, at, pattern, limit);
  }

  /** This search with another limit. */
  public Search withLimit(int hits) {
    return new Search(words, in, at, url, hits);
  }
}
