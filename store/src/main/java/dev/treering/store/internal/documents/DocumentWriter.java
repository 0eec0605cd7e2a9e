package dev.treering.store.internal.documents;

import dev.treering.store.internal.kv.Batch;
import dev.treering.store.internal.kv.Space;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Adds one crawl's changes to a document to a batch. Only one writer at a time may work on a URL,
 * and its batch must be written before the next one starts.
 */
public final class DocumentWriter {
  private final StoredDocument document;
  private final Batch batch;
  private final ContentWriter contents;
  private int lastNumber;
  private int versions;
  private int current;
  private Instant latestCrawl;
  private int nextXid;
  private int packedThrough;
  private int htmlArrivals;

  /** Starts from a document as it is stored. */
  public DocumentWriter(StoredDocument document, Batch batch) {
    DocumentState state = document.state();
    this.document = document;
    this.batch = batch;
    this.contents = new ContentWriter(document, batch, state.trunk());
    this.lastNumber = state.lastNumber();
    this.versions = state.versions();
    this.current = state.current();
    this.latestCrawl = state.latestCrawl();
    this.nextXid = state.nextXid();
    this.packedThrough = state.packedThrough();
    this.htmlArrivals = state.htmlArrivals();
  }

  /** Returns whether a crawl at this time is older than the latest. */
  public boolean isLate(Instant time) {
    return time.isBefore(latestCrawl);
  }

  /** Logs the document's first content. */
  public VersionRecord addFirst(Instant time, Content content, Whole whole, int unusedXid) {
    nextXid = unusedXid;
    return log(contents.root(entry(time, content), () -> whole));
  }

  /**
   * Logs content as a delta: from the trunk's tip, or for a late crawl from any version.
   *
   * @param whole asked for only if the version is to be kept whole as well
   */
  public VersionRecord addDelta(
      Instant time,
      Content content,
      VersionRecord base,
      byte[] delta,
      Supplier<Whole> whole,
      int unusedXid) {
    nextXid = unusedXid;
    VersionRecord entry = entry(time, content);
    return log(
        entry.late()
            ? contents.branch(entry, base, delta, whole)
            : contents.extend(entry, delta, whole));
  }

  /** Logs that the page was gone. */
  public VersionRecord addGone(Instant time) {
    return log(new VersionRecord(lastNumber + 1, time, isLate(time), 0, false, 0, null));
  }

  /** Notes that a crawl at this time found a version. */
  public void addSighting(Instant time, int number) {
    Sighting earlier = time.isAfter(latestCrawl) ? null : document.exactly(time);
    List<Integer> seen = new ArrayList<>(earlier == null ? List.of() : earlier.versions());
    seen.add(number);
    byte[] key = document.keys().crawls().number(time.toEpochMilli()).bytes();
    batch.put(Space.DOCUMENTS, key, new Sighting(time, seen).encode());
    if (!isLate(time)) {
      latestCrawl = time;
      current = number;
      htmlArrivals = 0;
    }
  }

  /** Notes that one more HTML page in a row was set aside. */
  public void addHtmlArrival() {
    htmlArrivals++;
  }

  /** Adds the document's new state to the batch. */
  public void finish() {
    DocumentState state =
        new DocumentState(
            document.state().url(),
            lastNumber,
            versions,
            current,
            latestCrawl,
            nextXid,
            contents.finish(),
            packedThrough,
            htmlArrivals);
    batch.put(Space.CATALOG, document.keys().all().bytes(), state.encode());
  }

  void packedThrough(int number) {
    packedThrough = number;
  }

  private VersionRecord entry(Instant time, Content content) {
    return new VersionRecord(lastNumber + 1, time, isLate(time), 0, false, 0, content);
  }

  private VersionRecord log(VersionRecord version) {
    lastNumber = version.number();
    versions++;
    byte[] key = document.keys().versions().number(lastNumber).bytes();
    batch.put(Space.DOCUMENTS, key, version.encode());
    addSighting(version.time(), lastNumber);
    return version;
  }
}
