package dev.treering.query;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An XQuery 3.1 query, and what to run it on.
 *
 * @param url the document that is the context. With a pattern, the query runs on each document that
 *     matches, or just once if it uses only {@code collection()}.
 * @param version the version of that one document; others are read as of its time
 * @param time the time as of which documents are read; with neither, the current versions
 */
public record Query(
    String text,
    @Nullable String url,
    @Nullable Integer version,
    @Nullable Instant time,
    ResultFormat format,
    QueryLimits limits) {
  /** Refuses a version together with a time. */
  public Query {
    if (version != null && time != null) {
      throw new QueryException(
          QueryException.Problem.INVALID, "give a version or a time, not both");
    }
  }

  /** A query with no context, over current versions, whose results are text. */
  public static Query of(String text) {
    return new Query(text, null, null, null, ResultFormat.TEXT, QueryLimits.DEFAULT);
  }

  /** This query on a URL or a URL pattern. */
  public Query withUrl(@Nullable String urlOrPattern) {
    return new Query(text, urlOrPattern, version, time, format, limits);
  }

  /** This query on a numbered version. */
  public Query withVersion(@Nullable Integer number) {
    return new Query(text, url, number, time, format, limits);
  }

  /** This query as of a time. */
  public Query withTime(@Nullable Instant asOf) {
    return new Query(text, url, version, asOf, format, limits);
  }

  /** This query with its results in another format. */
  public Query withFormat(ResultFormat resultFormat) {
    return new Query(text, url, version, time, resultFormat, limits);
  }

  /** This query with other limits. */
  public Query withLimits(QueryLimits queryLimits) {
    return new Query(text, url, version, time, format, queryLimits);
  }
}
