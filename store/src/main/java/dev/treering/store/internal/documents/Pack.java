package dev.treering.store.internal.documents;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdCompressCtx;
import com.github.luben.zstd.ZstdException;
import dev.treering.store.internal.kv.DamagedStoreException;
import dev.treering.store.internal.kv.RecordReader;
import dev.treering.store.internal.kv.RecordWriter;
import java.util.EnumMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The parts of a run of versions, compressed as one.
 *
 * <p>A completed delta repeats text that the head and its neighbours also hold, often megabytes
 * apart. Blocks that large would slow every read of every small document, so a document that has
 * enough content gets zstd frames of its own.
 *
 * <p>The value is a record of the raw length and the frame. The frame holds a record that has, for
 * each {@link Part} in order, a count, then for each version its number's distance from the one
 * before and its bytes.
 */
final class Pack {
  /** A pack is closed once it holds this much, which is also zstd's window. */
  static final int FULL_BYTES = 1 << 24;

  private static final int ENTRY_OVERHEAD = 80;
  private static final int TIGHT_LEVEL = 19;
  private static final int QUICK_LEVEL = 9;

  private final Map<Part, NavigableMap<Integer, byte[]>> parts = new EnumMap<>(Part.class);
  private long bytes;
  private int entries;

  NavigableMap<Integer, byte[]> of(Part kind) {
    NavigableMap<Integer, byte[]> found = parts.get(kind);
    return found == null ? new TreeMap<>() : found;
  }

  void add(Part kind, int number, byte[] part) {
    parts.computeIfAbsent(kind, none -> new TreeMap<>()).put(number, part);
    bytes += part.length;
    entries++;
  }

  long bytes() {
    return bytes;
  }

  long memory() {
    return bytes + (long) ENTRY_OVERHEAD * entries;
  }

  byte[] encode() {
    RecordWriter out = new RecordWriter();
    for (Part kind : Part.values()) {
      out.number(of(kind).size());
      int previous = 0;
      for (Map.Entry<Integer, byte[]> part : of(kind).entrySet()) {
        out.number(part.getKey() - previous).bytes(part.getValue());
        previous = part.getKey();
      }
    }
    byte[] raw = out.seal();
    try (ZstdCompressCtx zstd = new ZstdCompressCtx()) {
      // The tight level takes minutes on a document of 100 MB.
      zstd.setLevel(raw.length <= 2 * FULL_BYTES ? TIGHT_LEVEL : QUICK_LEVEL);
      zstd.setWindowLog(Integer.numberOfTrailingZeros(FULL_BYTES));
      return new RecordWriter().number(raw.length).bytes(zstd.compress(raw)).seal();
    }
  }

  static Pack decode(byte[] value) {
    RecordReader frame = new RecordReader(value);
    int length = frame.integer();
    RecordReader in;
    try {
      in = new RecordReader(Zstd.decompress(frame.bytes(), length));
    } catch (ZstdException e) {
      throw new DamagedStoreException("a pack does not decompress", e);
    }
    Pack pack = new Pack();
    for (Part kind : Part.values()) {
      int number = 0;
      for (int left = in.integer(); left > 0; left--) {
        number += in.integer();
        pack.add(kind, number, in.bytes());
      }
    }
    return pack;
  }
}
