package dev.treering.store.internal.documents;

import dev.treering.store.internal.kv.RecordReader;
import dev.treering.store.internal.kv.RecordWriter;
import java.time.Instant;

/**
 * A document's record in the catalog.
 *
 * @param url the document's name
 * @param lastNumber the highest version number given so far
 * @param versions the entries in the log; fewer than that once some are forgotten
 * @param current the version in force at the latest crawl
 * @param latestCrawl the time of the latest crawl, changed or not
 * @param nextXid the lowest XID that no node has had
 * @param trunk where the chain of deltas ends
 * @param packedThrough the highest version whose content is in a pack, or 0
 * @param htmlArrivals how many HTML pages in a row have been set aside in place of XML
 */
public record DocumentState(
    String url,
    int lastNumber,
    int versions,
    int current,
    Instant latestCrawl,
    int nextXid,
    Trunk trunk,
    int packedThrough,
    int htmlArrivals) {

  /** Returns the state of a URL that has no version yet. */
  static DocumentState empty(String url) {
    return new DocumentState(url, 0, 0, 0, Instant.MIN, 1, Trunk.EMPTY, 0, 0);
  }

  byte[] encode() {
    RecordWriter out = new RecordWriter().number(lastNumber).number(versions).number(current);
    out.number(latestCrawl.toEpochMilli()).number(nextXid);
    out.number(trunk.tip()).number(trunk.head());
    out.number(trunk.sinceHead()).number(trunk.sinceCheckpoint());
    return out.number(packedThrough).number(htmlArrivals).seal();
  }

  static DocumentState decode(String url, byte[] value) {
    RecordReader in = new RecordReader(value);
    return new DocumentState(
        url,
        in.integer(),
        in.integer(),
        in.integer(),
        Instant.ofEpochMilli(in.number()),
        in.integer(),
        new Trunk(in.integer(), in.integer(), in.number(), in.number()),
        in.integer(),
        in.integer());
  }
}
