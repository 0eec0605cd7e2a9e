package dev.treering.diff.internal.tree;

import org.jspecify.annotations.Nullable;

/** A version as it arrived, and how it relates to the XML text that its tree indexes. */
public final class Source {
  final byte[] bytes;
  final byte[] utf8;
  final boolean exact;
  final Reading reading;
  final long checksum;

  /** Each node's start and end in {@link #utf8}, or null where that is the indexed text itself. */
  final int @Nullable [] ranges;

  private volatile @Nullable Lines lines;

  /**
   * Describes a version.
   *
   * @param bytes the bytes as they arrived
   * @param utf8 the same text in UTF-8
   * @param exact whether encoding that text in the reading's charset gives the bytes back
   * @param ranges if the tree indexes a normal form, each node's start and end here, or -1
   */
  public Source(
      byte[] bytes, byte[] utf8, boolean exact, Reading reading, int @Nullable [] ranges) {
    this.bytes = bytes;
    this.utf8 = utf8;
    this.exact = exact;
    this.reading = reading;
    this.ranges = ranges;
    this.checksum = Checksum.of(bytes);
  }

  int lineAt(int offset) {
    Lines known = lines;
    if (known == null) {
      known = new Lines(utf8);
      lines = known;
    }
    return known.lineAt(offset);
  }

  long memory() {
    return bytes.length
        + (utf8 == bytes ? 0L : utf8.length)
        + (ranges == null ? 0 : (long) Integer.BYTES * ranges.length);
  }
}
