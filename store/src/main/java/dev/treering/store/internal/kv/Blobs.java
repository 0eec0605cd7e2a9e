package dev.treering.store.internal.kv;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Values of any size, kept in records that fit a Kafka changelog.
 *
 * <p>The value under the blob's own key is a zero and the bytes, or for a large blob a one and a
 * record of its length. The pieces of a large blob are in {@link Space#CHUNKS}, under the space's
 * id, the key and a four-byte index, so a scan of the blob's space sees one entry per blob. Blobs
 * add no checksum: what they hold comes from {@link RecordWriter#seal} or has its own.
 */
public final class Blobs {
  static final int CHUNK_BYTES = 512 << 10;

  private static final byte INLINE = 0;
  private static final byte CHUNKED = 1;

  private Blobs() {}

  /** Adds a blob, given in one or more pieces, to a batch. To replace one, delete it first. */
  public static void put(Batch batch, Space space, byte[] key, byte[]... pieces) {
    int length = 0;
    for (byte[] piece : pieces) {
      length = Math.addExact(length, piece.length);
    }
    if (length <= CHUNK_BYTES) {
      byte[] value = new byte[1 + length];
      fill(ByteBuffer.wrap(value).put(INLINE), pieces, 0);
      batch.put(space, key, value);
      return;
    }
    batch.put(space, key, marked(CHUNKED, new RecordWriter().number(length).seal()));
    for (int start = 0; start < length; start += CHUNK_BYTES) {
      byte[] chunk = new byte[Math.min(CHUNK_BYTES, length - start)];
      fill(ByteBuffer.wrap(chunk), pieces, start);
      batch.put(Space.CHUNKS, chunkKey(space, key, start), chunk);
    }
  }

  /** Returns the blob under a key, or null. */
  public static byte @Nullable [] get(KeyValueView view, Space space, byte[] key) {
    byte[] value = view.get(space, key);
    return value == null ? null : resolve(view, space, key, value);
  }

  /** Adds the removal of a blob and its pieces to a batch. */
  public static void delete(KeyValueView view, Batch batch, Space space, byte[] key) {
    byte[] value = view.get(space, key);
    int length = value == null || isInline(value) ? 0 : chunkedLength(value);
    for (int start = 0; start < length; start += CHUNK_BYTES) {
      batch.delete(Space.CHUNKS, chunkKey(space, key, start));
    }
    batch.delete(space, key);
  }

  /** Adds the removal of every entry under a prefix, and of any pieces, to a batch. */
  public static void deleteAll(KeyValueView view, Batch batch, Space space, Key prefix) {
    batch.deleteAll(view, space, prefix.range());
    batch.deleteAll(view, Space.CHUNKS, chunksUnder(space, prefix));
  }

  /** Returns the length of all the values under a prefix, and of any pieces. */
  public static long totalBytes(KeyValueView view, Space space, Key prefix) {
    long total = 0;
    try (Cursor values = view.scan(space, prefix.range());
        Cursor chunks = view.scan(Space.CHUNKS, chunksUnder(space, prefix))) {
      while (values.next()) {
        total += values.value().length;
      }
      while (chunks.next()) {
        total += chunks.value().length;
      }
    }
    return total;
  }

  /** Returns the blob whose key and value a scan has found. */
  public static byte[] resolve(KeyValueView view, Space space, byte[] key, byte[] value) {
    if (isInline(value)) {
      return unmarked(value);
    }
    byte[] bytes = new byte[chunkedLength(value)];
    for (int start = 0; start < bytes.length; start += CHUNK_BYTES) {
      byte[] chunk = view.get(Space.CHUNKS, chunkKey(space, key, start));
      if (chunk == null || chunk.length != Math.min(CHUNK_BYTES, bytes.length - start)) {
        throw new DamagedStoreException("a piece of a large value is missing");
      }
      System.arraycopy(chunk, 0, bytes, start, chunk.length);
    }
    return bytes;
  }

  /** Fills a buffer from the pieces, taken as one run of bytes, starting at an offset in it. */
  private static void fill(ByteBuffer buffer, byte[][] pieces, int start) {
    int skip = start;
    for (byte[] piece : pieces) {
      int from = Math.min(skip, piece.length);
      buffer.put(piece, from, Math.min(piece.length - from, buffer.remaining()));
      skip -= from;
    }
  }

  private static boolean isInline(byte[] value) {
    if (value.length == 0) {
      throw new DamagedStoreException("a stored value is empty");
    }
    return value[0] == INLINE;
  }

  private static int chunkedLength(byte[] value) {
    return new RecordReader(unmarked(value)).integer();
  }

  private static KeyRange chunksUnder(Space space, Key prefix) {
    return KeyRange.prefix(marked(space.id(), prefix.bytes()));
  }

  private static byte[] chunkKey(Space space, byte[] key, int start) {
    return ByteBuffer.allocate(1 + key.length + Integer.BYTES)
        .put(space.id())
        .put(key)
        .putInt(start / CHUNK_BYTES)
        .array();
  }

  private static byte[] marked(byte mark, byte[] bytes) {
    return ByteBuffer.allocate(1 + bytes.length).put(mark).put(bytes).array();
  }

  private static byte[] unmarked(byte[] value) {
    return Arrays.copyOfRange(value, 1, value.length);
  }
}
