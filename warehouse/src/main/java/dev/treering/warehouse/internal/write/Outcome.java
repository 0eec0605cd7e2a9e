package dev.treering.warehouse.internal.write;

import dev.treering.store.internal.documents.VersionRecord;
import org.jspecify.annotations.Nullable;

/**
 * What became of a crawl.
 *
 * @param status what was done
 * @param url the crawl's URL
 * @param version the log entry that it made or repeats; null if there is none
 * @param cause why it was set aside; null unless it was
 */
public record Outcome(
    Status status, String url, @Nullable VersionRecord version, @Nullable String cause) {

  /** What was done with a crawl. */
  public enum Status {
    /** It is a new version, and the current one. */
    STORED,
    /** It is a new version, older than the latest crawl. */
    LATE,
    /** It is a new log entry that says the page is gone. */
    GONE,
    /** It says what the log already says of its time. */
    REPEAT,
    /** It is a 304, a gone page that had no content, or the replay of a forgotten crawl. */
    UNCHANGED,
    /** It was set aside. */
    REJECTED
  }

  /** Returns whether the crawl made a log entry. */
  public boolean isNewVersion() {
    return status == Status.STORED || status == Status.LATE || status == Status.GONE;
  }
}
