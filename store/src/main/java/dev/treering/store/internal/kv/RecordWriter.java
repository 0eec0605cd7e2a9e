package dev.treering.store.internal.kv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * Writes a stored value: its fields in order, then a CRC-32C of them. A number is a base-128
 * varint, low bits first. Bytes and UTF-8 texts follow their length plus one, and null is 0.
 */
public final class RecordWriter {
  private static final int LONGEST_VARINT = 10;

  private byte[] buffer = new byte[64];
  private int length;

  /** Adds a number. Small ones take one byte, negative ones ten. */
  public RecordWriter number(long number) {
    reserve(LONGEST_VARINT);
    long rest = number;
    while ((rest & ~0x7fL) != 0) {
      buffer[length++] = (byte) (rest | 0x80);
      rest >>>= 7;
    }
    buffer[length++] = (byte) rest;
    return this;
  }

  /** Adds a yes or a no. */
  public RecordWriter flag(boolean flag) {
    return number(flag ? 1 : 0);
  }

  /** Adds bytes, or their absence. */
  public RecordWriter bytes(byte @Nullable [] bytes) {
    if (bytes == null) {
      return number(0);
    }
    number(bytes.length + 1L);
    reserve(bytes.length);
    System.arraycopy(bytes, 0, buffer, length, bytes.length);
    length += bytes.length;
    return this;
  }

  /** Adds a text, or its absence. */
  public RecordWriter text(@Nullable String text) {
    return bytes(text == null ? null : text.getBytes(UTF_8));
  }

  /** Adds a list of texts. */
  public RecordWriter texts(List<String> texts) {
    number(texts.size());
    texts.forEach(this::text);
    return this;
  }

  /** Returns the value, with its checksum. */
  public byte[] seal() {
    byte[] value = Arrays.copyOf(buffer, length + Integer.BYTES);
    ByteBuffer.wrap(value).putInt(length, checksum(value, length));
    return value;
  }

  /**
   * Returns what adding bytes and sealing would, in pieces for {@link Blobs#put}. The bytes are one
   * of the pieces, so a large document is not copied.
   */
  public byte[][] sealWith(byte @Nullable [] last) {
    if (last == null) {
      return new byte[][] {bytes(null).seal()};
    }
    number(last.length + 1L);
    CRC32C crc = new CRC32C();
    crc.update(buffer, 0, length);
    crc.update(last);
    byte[] checksum = ByteBuffer.allocate(Integer.BYTES).putInt((int) crc.getValue()).array();
    return new byte[][] {Arrays.copyOf(buffer, length), last, checksum};
  }

  static int checksum(byte[] bytes, int length) {
    CRC32C crc = new CRC32C();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }

  private void reserve(int more) {
    if (more > buffer.length - length) {
      // The slack lets a few small fields follow a large one without another copy.
      buffer = Arrays.copyOf(buffer, Math.max(length + more + 64, length + length / 2));
    }
  }
}
