package dev.treering.diff.internal.script;

import dev.treering.diff.internal.tree.ByteSink;
import dev.treering.diff.internal.tree.ByteSource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Builds a byte script from its exceptions, given in any order: what is cut, what is pasted and
 * what is shifted. All other bytes are shared, in order.
 */
public final class Hunks {
  private static final byte[] NONE = {};

  /** A range of one side that does not stay; a shift has a partner and no bytes. */
  private static final class Range {
    final int at;
    final int length;
    final byte[] bytes;
    final int partner;

    Range(int at, int length, byte[] bytes, int partner) {
      if (at < 0 || length < 0 || at + length < 0) {
        throw ByteSource.damaged("a position is out of range");
      }
      this.at = at;
      this.length = length;
      this.bytes = bytes;
      this.partner = partner;
    }
  }

  private final List<Range> olds = new ArrayList<>();
  private final List<Range> news = new ArrayList<>();

  /** Removes bytes from a position in the old sequence. */
  public void cut(int at, byte[] bytes) {
    if (bytes.length > 0) {
      olds.add(new Range(at, bytes.length, bytes, -1));
    }
  }

  /** Adds bytes at a position in the new sequence. */
  public void paste(int at, byte[] bytes) {
    if (bytes.length > 0) {
      news.add(new Range(at, bytes.length, bytes, -1));
    }
  }

  /** Moves bytes from a position in the old sequence to one in the new. */
  public void shift(int from, int to, int length) {
    olds.add(new Range(from, length, NONE, to));
    news.add(new Range(to, length, NONE, from));
  }

  /** Returns the script. */
  public Script<byte[]> script() {
    olds.sort(Comparator.comparingInt(range -> range.at));
    news.sort(Comparator.comparingInt(range -> range.at));
    Runs.Builder builder = new Runs.Builder();
    int oldAt = 0;
    int newAt = 0;
    for (int i = 0, j = 0; i < olds.size() || j < news.size(); ) {
      int oldGap = i < olds.size() ? olds.get(i).at - oldAt : Integer.MAX_VALUE;
      int newGap = j < news.size() ? news.get(j).at - newAt : Integer.MAX_VALUE;
      int shared = Math.min(oldGap, newGap);
      if (shared < 0 || oldAt + shared < 0 || newAt + shared < 0) {
        throw ByteSource.damaged("its ranges overlap");
      }
      builder.add(oldAt, newAt, shared);
      oldAt += shared;
      newAt += shared;
      if (shared == oldGap && i < olds.size()) {
        oldAt += olds.get(i++).length;
      } else {
        Range range = news.get(j++);
        if (range.partner >= 0) {
          builder.add(range.partner, newAt, range.length);
        }
        newAt += range.length;
      }
    }
    Runs runs = builder.finish(oldAt, newAt);
    return new Script<>(
        new Patch<>(Material.BYTES, runs, join(news)),
        new Patch<>(Material.BYTES, runs.invert(), join(olds)));
  }

  private static byte[] join(List<Range> ranges) {
    ByteSink joined = new ByteSink();
    ranges.forEach(range -> joined.write(range.bytes));
    return joined.toArray();
  }
}
