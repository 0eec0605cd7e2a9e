package dev.treering.query;

import java.time.Duration;

/**
 * What one query may use. Past any of these it is stopped with an error.
 *
 * @param time how long it may run, not counting time spent waiting for its reader
 * @param results how many items it may return
 * @param outputBytes how much it may write
 * @param memoryMegabytes the heap of the process that runs it
 */
public record QueryLimits(Duration time, long results, long outputBytes, int memoryMegabytes) {
  /** 30 seconds, a million results, 1 GB of output and 1 GB of memory. */
  public static final QueryLimits DEFAULT =
      new QueryLimits(Duration.ofSeconds(30), 1_000_000, 1L << 30, 1024);

  /** Refuses limits within which no query could run. */
  public QueryLimits {
    if (time.toMillis() <= 0 || results <= 0 || outputBytes <= 0) {
      throw new QueryException(QueryException.Problem.INVALID, "a limit must be above zero");
    }
    if (memoryMegabytes < 64) {
      throw new QueryException(QueryException.Problem.INVALID, "a query needs at least 64 MB");
    }
  }

  /** These limits with another time. */
  public QueryLimits withTime(Duration limit) {
    return new QueryLimits(limit, results, outputBytes, memoryMegabytes);
  }

  /** These limits with another number of results. */
  public QueryLimits withResults(long limit) {
    return new QueryLimits(time, limit, outputBytes, memoryMegabytes);
  }

  /** These limits with another size of output. */
  public QueryLimits withOutputBytes(long limit) {
    return new QueryLimits(time, results, limit, memoryMegabytes);
  }

  /** These limits with another heap. */
  public QueryLimits withMemoryMegabytes(int limit) {
    return new QueryLimits(time, results, outputBytes, limit);
  }
}
