package dev.treering.diff.internal.tree;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The XIDs of a tree's or a subtree's nodes in postfix order, as runs of consecutive numbers. It is
 * written as in Xyleme, {@code (3-7;12;9-10)}.
 */
public final class XidMap {
  private final int[] firsts;

  /** Each run's place in the order; one more entry holds the size. */
  private final int[] offsets;

  /** The runs by first XID, each packed above its number; made on first need. */
  private volatile long @Nullable [] sorted;

  private XidMap(int[] firsts, int[] offsets) {
    this.firsts = firsts;
    this.offsets = offsets;
  }

  /** Returns the map of a first version: 1 to {@code count}. */
  public static XidMap fresh(int count) {
    return new Builder().add(1, count).build();
  }

  /** Returns the number of nodes. */
  public int size() {
    return offsets[firsts.length];
  }

  /** Returns the XID at a place in postfix order. */
  public int at(int index) {
    int run = runAt(index);
    return firsts[run] + index - offsets[run];
  }

  /** Returns an XID's place in postfix order, or -1. */
  public int indexOf(int xid) {
    long[] runs = sorted;
    if (runs == null) {
      runs = new long[firsts.length];
      for (int run = 0; run < runs.length; run++) {
        runs[run] = (long) firsts[run] << 32 | run;
      }
      Arrays.sort(runs);
      sorted = runs;
    }
    int after = -Arrays.binarySearch(runs, (long) xid << 32 | Integer.MAX_VALUE) - 1;
    if (after == 0) {
      return -1;
    }
    int run = (int) runs[after - 1];
    return xid - firsts[run] < length(run) ? offsets[run] + xid - firsts[run] : -1;
  }

  /** Returns whether a node has the XID. */
  public boolean contains(int xid) {
    return indexOf(xid) >= 0;
  }

  /** Returns the highest XID, or 0. */
  public int max() {
    int max = 0;
    for (int run = 0; run < firsts.length; run++) {
      max = Math.max(max, firsts[run] + length(run) - 1);
    }
    return max;
  }

  /** Returns every XID, in postfix order. */
  public int[] toArray() {
    int[] xids = new int[size()];
    for (int run = 0; run < firsts.length; run++) {
      for (int i = 0; i < length(run); i++) {
        xids[offsets[run] + i] = firsts[run] + i;
      }
    }
    return xids;
  }

  /** Writes the number of runs, then each as its distance from the run before and its length. */
  public void write(ByteSink out) {
    out.writeVarint(firsts.length);
    int end = 0;
    for (int run = 0; run < firsts.length; run++) {
      out.writeSigned(firsts[run] - end);
      out.writeVarint(length(run));
      end = firsts[run] + length(run);
    }
  }

  /** Reads what {@link #write} wrote. */
  public static XidMap read(ByteSource in) {
    Builder map = new Builder();
    int end = 0;
    for (int runs = in.readCount(); runs > 0; runs--) {
      int first = end + in.readSigned();
      int length = in.readVarint();
      map.add(first, length);
      end = first + length;
    }
    return map.build();
  }

  /** Returns the binary form. */
  public byte[] toBinary() {
    ByteSink out = new ByteSink();
    write(out);
    return out.toArray();
  }

  /** Reads the binary form. */
  public static XidMap fromBinary(byte[] binary) {
    return read(new ByteSource(binary));
  }

  /** Reads the written form. */
  public static XidMap parse(String written) {
    if (!written.startsWith("(") || !written.endsWith(")")) {
      throw ByteSource.damaged("an XID-map is not in parentheses");
    }
    Builder map = new Builder();
    try {
      for (String run : written.substring(1, written.length() - 1).split(";", -1)) {
        int dash = run.indexOf('-');
        int last = Integer.parseInt(run.substring(dash + 1));
        int first = dash < 0 ? last : Integer.parseInt(run.substring(0, dash));
        map.add(first, last - first + 1);
      }
    } catch (NumberFormatException e) {
      throw ByteSource.damaged("an XID-map holds something other than numbers");
    }
    return map.build();
  }

  @Override
  public String toString() {
    StringBuilder out = new StringBuilder("(");
    for (int run = 0; run < firsts.length; run++) {
      out.append(run > 0 ? ";" : "").append(firsts[run]);
      if (length(run) > 1) {
        out.append('-').append(firsts[run] + length(run) - 1);
      }
    }
    return out.append(')').toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof XidMap map
        && Arrays.equals(firsts, map.firsts)
        && Arrays.equals(offsets, map.offsets);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(firsts) + Arrays.hashCode(offsets);
  }

  long memory() {
    return 2L * Integer.BYTES * firsts.length;
  }

  private int length(int run) {
    return offsets[run + 1] - offsets[run];
  }

  private int runAt(int index) {
    int found = Arrays.binarySearch(offsets, index);
    return found >= 0 ? found : -found - 2;
  }

  /** Builds a map in postfix order, joining runs that meet. */
  public static final class Builder {
    private final IntList firsts = new IntList();
    private final IntList offsets = new IntList();
    private int size;
    private int next = -1;

    /** Appends consecutive XIDs. */
    public Builder add(int first, int count) {
      if (first < 0 || count < 0 || first + count < 0 || size + count < 0) {
        throw ByteSource.damaged("an XID is out of range");
      }
      if (count > 0) {
        if (first != next) {
          firsts.add(first);
          offsets.add(size);
        }
        size += count;
        next = first + count;
      }
      return this;
    }

    /** Appends a stretch of another map. */
    public Builder add(XidMap map, int from, int to) {
      if (from < 0 || from > to || to > map.size()) {
        throw ByteSource.damaged("it does not fit the XID-map");
      }
      for (int at = from, run = map.runAt(from); at < to; run++) {
        int count = Math.min(to, map.offsets[run + 1]) - at;
        add(map.firsts[run] + at - map.offsets[run], count);
        at += count;
      }
      return this;
    }

    /** Returns the number of XIDs so far. */
    public int size() {
      return size;
    }

    /** Returns the map. */
    public XidMap build() {
      int[] ends = Arrays.copyOf(offsets.toArray(), offsets.size() + 1);
      ends[offsets.size()] = size;
      return new XidMap(firsts.toArray(), ends);
    }
  }
}
