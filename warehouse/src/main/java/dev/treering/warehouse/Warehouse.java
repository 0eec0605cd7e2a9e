package dev.treering.warehouse;

import dev.treering.diff.Comparison;
import dev.treering.diff.ReadOptions;
import dev.treering.diff.Rule;
import dev.treering.query.internal.past.History;
import dev.treering.query.internal.past.Past;
import dev.treering.store.internal.UrlPattern;
import dev.treering.store.internal.documents.VersionRecord;
import dev.treering.warehouse.internal.Core;
import dev.treering.warehouse.internal.Settings;
import dev.treering.warehouse.internal.write.Crawl;
import dev.treering.warehouse.internal.write.Outcome;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/**
 * Every version of every document in one data folder.
 *
 * <pre>{@code
 * try (Warehouse warehouse = Warehouse.open(Path.of("treering-data"))) {
 *   warehouse.put(url, monday, Instant.parse("2026-01-05T08:00:00Z"));
 *   warehouse.put(url, tuesday, Instant.parse("2026-01-06T08:00:00Z"));
 *   warehouse.changes(url, 1, 2).changes().forEach(System.out::println);
 *   byte[] again = warehouse.get(url, Instant.parse("2026-01-05T20:00:00Z"));
 * }
 * }</pre>
 *
 * <p>It is safe for use by several threads, and writes from several threads share their syncs. One
 * process at a time can have a folder open. Whatever goes wrong is a {@link
 * dev.treering.diff.TreeringException} whose message names the cause.
 */
public final class Warehouse implements AutoCloseable {
  private final Core core;

  private Warehouse(Core core) {
    this.core = core;
  }

  /** Opens the warehouse in a folder, and makes it if there is none. */
  public static Warehouse open(Path folder) {
    return new Warehouse(Core.open(folder, Settings.DEFAULT));
  }

  /** Stores a document as crawled now; see {@link #put(String, byte[], Instant, ReadOptions)}. */
  public Version put(String url, byte[] content) {
    return put(url, content, core.now());
  }

  /** Stores a document as crawled at a time, read with the default options. */
  public Version put(String url, byte[] content, Instant time) {
    return put(url, content, time, ReadOptions.DEFAULT);
  }

  /**
   * Stores a document as crawled at a time, and returns once that is durable.
   *
   * @return the new version, or the one that the content repeats
   * @throws RejectedException if the content is empty, broken, too large or an error page
   */
  public Version put(String url, byte[] content, Instant time, ReadOptions options) {
    // The cache keeps the bytes, and the caller may use its array again.
    return store(Crawl.body(url, time, content.clone(), options)).orElseThrow();
  }

  /** Notes that a page was gone at a time. There is no log entry if it had no content by then. */
  public Optional<Version> gone(String url, Instant time) {
    return store(Crawl.gone(url, time));
  }

  /** Returns the URLs that match a pattern, in order. A {@code *} matches any characters. */
  public List<String> urls(String pattern) {
    try (Past past = core.past()) {
      return past.urls(UrlPattern.of(pattern), null, Integer.MAX_VALUE);
    }
  }

  /** Returns a document's log, in the order of arrival. */
  public List<Version> log(String url) {
    return read(url, history -> history.log().stream().map(Version::new).toList());
  }

  /** Returns the exact bytes of a document's current version. */
  public byte[] get(String url) {
    return read(url, history -> history.bytes(history.current()));
  }

  /** Returns the exact bytes of a version. */
  public byte[] get(String url, int version) {
    return read(url, history -> history.bytes(history.version(version)));
  }

  /** Returns the exact bytes of the version in force at a time. */
  public byte[] get(String url, Instant time) {
    return read(url, history -> history.bytes(history.resolve(null, time)));
  }

  /** Returns what changed from one version to another, in either direction. */
  public Comparison changes(String url, int from, int to) {
    return read(url, history -> history.changes(history.version(from), history.version(to)));
  }

  /** Returns what changed from one time to another, in either direction. */
  public Comparison changes(String url, Instant from, Instant to) {
    return read(
        url, history -> history.changes(history.resolve(null, from), history.resolve(null, to)));
  }

  /**
   * Sets the rule for versions of matching URLs that are stored from now on. It replaces the rule
   * under the same pattern, which {@link Rule#NONE} removes.
   */
  public void rule(String pattern, Rule rule) {
    if (rule.equals(Rule.NONE)) {
      core.rules().remove(UrlPattern.of(pattern));
    } else {
      core.rules().set(UrlPattern.of(pattern), rule);
    }
  }

  /** Returns XQuery, node history, blame, search and statistics over this warehouse. */
  public Queries queries() {
    return core.queries();
  }

  /** Waits for the writes under way, and releases the folder. */
  @Override
  public void close() {
    core.close();
  }

  private Optional<Version> store(Crawl crawl) {
    Outcome outcome = core.put(crawl);
    if (outcome.status() == Outcome.Status.REJECTED) {
      throw new RejectedException(crawl.url(), Objects.requireNonNull(outcome.cause()));
    }
    Optional<VersionRecord> entry = Optional.ofNullable(outcome.version());
    return entry.map(Version::new);
  }

  private <T> T read(String url, Function<History, T> reader) {
    try (Past past = core.past()) {
      return reader.apply(past.document(url));
    }
  }
}
