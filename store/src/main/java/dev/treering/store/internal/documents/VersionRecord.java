package dev.treering.store.internal.documents;

import dev.treering.diff.internal.tree.DocumentKind;
import dev.treering.diff.internal.tree.Reading;
import dev.treering.store.internal.kv.RecordReader;
import dev.treering.store.internal.kv.RecordWriter;
import dev.treering.store.internal.rules.RuleFormat;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One entry in a document's log.
 *
 * @param number its place in the order of arrival, from 1
 * @param time when it was first crawled
 * @param late whether a later crawl had already arrived
 * @param base the version that its delta starts from, or 0 if it has no delta
 * @param trunk whether it is in the chain of deltas that leads to the newest content
 * @param branchWeight off the trunk, the weight of the deltas back to the trunk or to a whole copy;
 *     0 if it is kept whole itself
 * @param content null if the page was gone
 */
public record VersionRecord(
    int number,
    Instant time,
    boolean late,
    int base,
    boolean trunk,
    long branchWeight,
    @Nullable Content content) {

  /** Returns whether this entry says that the page was gone. */
  public boolean gone() {
    return content == null;
  }

  /** Returns the content of a version that is not gone. */
  public Content requireContent() {
    if (content == null) {
      throw new IllegalStateException("version " + number + " has no content");
    }
    return content;
  }

  /** Returns the length of the content, or 0. */
  public int bytes() {
    return content == null ? 0 : content.bytes();
  }

  /** Returns the changes from the base. */
  public ChangeCounts counts() {
    return content == null ? ChangeCounts.NONE : content.counts();
  }

  /** Returns whether the content was near-XML that a strict reader refuses. */
  public boolean repaired() {
    return content != null && content.reading().repaired();
  }

  /** Returns whether the content was read as HTML. */
  public boolean html() {
    return content != null && content.reading().kind() == DocumentKind.HTML;
  }

  byte[] encode() {
    RecordWriter out = new RecordWriter().number(time.toEpochMilli()).flag(late);
    if (content != null) {
      Reading reading = content.reading();
      ChangeCounts counts = content.counts();
      // The distance to the base is nearly always 1, which compresses better than its number.
      out.number(base == 0 ? 0 : number - base).flag(trunk).number(branchWeight);
      out.flag(html()).text(reading.charset()).flag(repaired()).number(reading.readerVersion());
      RuleFormat.write(content.rule(), out);
      out.number(counts.inserts()).number(counts.deletes()).number(counts.updates());
      out.number(counts.moves()).number(counts.renames());
      out.number(content.bytes()).number(content.checksum());
    }
    return out.seal();
  }

  static VersionRecord decode(int number, byte[] value) {
    RecordReader in = new RecordReader(value);
    Instant time = Instant.ofEpochMilli(in.number());
    boolean late = in.flag();
    if (!in.hasMore()) {
      return new VersionRecord(number, time, late, 0, false, 0, null);
    }
    int distance = in.integer();
    boolean trunk = in.flag();
    long branchWeight = in.number();
    int base = distance == 0 ? 0 : number - distance;
    return new VersionRecord(number, time, late, base, trunk, branchWeight, content(in));
  }

  private static Content content(RecordReader in) {
    DocumentKind kind = in.flag() ? DocumentKind.HTML : DocumentKind.XML;
    Reading reading = new Reading(kind, in.text(), in.flag(), in.integer());
    var rule = RuleFormat.read(in);
    var counts =
        new ChangeCounts(in.integer(), in.integer(), in.integer(), in.integer(), in.integer());
    return new Content(in.integer(), in.number(), reading, rule, counts);
  }
}
