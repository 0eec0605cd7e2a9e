package dev.treering.warehouse.internal;

import dev.treering.diff.ReadOptions;
import java.time.Clock;

/**
 * How a warehouse is opened.
 *
 * @param clock what the time is now
 * @param readOptions how bodies are read, unless their crawl says otherwise
 * @param readOnly whether to read the folder as it is now, beside any writer, and change nothing
 * @param hotTreeBytes how much heap the trees of the newest versions may take
 */
public record Settings(Clock clock, ReadOptions readOptions, boolean readOnly, long hotTreeBytes) {
  /** The system's clock, the usual limits, and a quarter of the heap for trees. */
  public static final Settings DEFAULT =
      new Settings(
          Clock.systemUTC(), ReadOptions.DEFAULT, false, Runtime.getRuntime().maxMemory() / 4);

  /** Returns these settings with another clock. */
  public Settings withClock(Clock other) {
    return new Settings(other, readOptions, readOnly, hotTreeBytes);
  }

  /** Returns these settings with other read options. */
  public Settings withReadOptions(ReadOptions other) {
    return new Settings(clock, other, readOnly, hotTreeBytes);
  }

  /** Returns these settings for reading only, or for writing too. */
  public Settings withReadOnly(boolean other) {
    return new Settings(clock, readOptions, other, hotTreeBytes);
  }

  /** Returns these settings with another bound on the cache of trees. */
  public Settings withHotTreeBytes(long other) {
    return new Settings(clock, readOptions, readOnly, other);
  }
}
