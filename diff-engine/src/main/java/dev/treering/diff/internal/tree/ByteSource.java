package dev.treering.diff.internal.tree;

import dev.treering.diff.DeltaException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Reads what {@link ByteSink} wrote. No length is believed that the bytes cannot back. */
public final class ByteSource {
  private final byte[] bytes;
  private int position;

  /** Reads from the first byte. */
  public ByteSource(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Returns the error for a delta whose parts do not fit together. */
  public static DeltaException damaged(String what) {
    return new DeltaException("the delta is damaged: " + what);
  }

  /** Reads one unsigned byte. */
  public int read() {
    return bytes[skip(1)] & 0xFF;
  }

  /** Reads so many bytes. */
  public byte[] read(int length) {
    return Arrays.copyOfRange(bytes, skip(length), position);
  }

  /** Passes over so many bytes, and returns where they start. */
  public int skip(int length) {
    if (length < 0 || length > bytes.length - position) {
      throw damaged("it ends early");
    }
    position += length;
    return position - length;
  }

  /** Reads a number that is not negative. */
  public int readVarint() {
    int value = readBits();
    if (value < 0) {
      throw damaged("a number is out of range");
    }
    return value;
  }

  /** Reads how many items follow, each of at least one byte. */
  public int readCount() {
    int count = readVarint();
    if (count > bytes.length - position) {
      throw damaged("it ends early");
    }
    return count;
  }

  /** Reads a number that may be negative. */
  public int readSigned() {
    int bits = readBits();
    return (bits >>> 1) ^ -(bits & 1);
  }

  /** Reads eight bytes. */
  public long readLong() {
    long value = 0;
    for (int at = skip(8); at < position; at++) {
      value = value << 8 | (bytes[at] & 0xFF);
    }
    return value;
  }

  /** Reads a length and then so many bytes of UTF-8. */
  public String readString() {
    int length = readVarint();
    return new String(bytes, skip(length), length, StandardCharsets.UTF_8);
  }

  /** Returns whether every byte has been read. */
  public boolean atEnd() {
    return position == bytes.length;
  }

  private int readBits() {
    int value = 0;
    for (int shift = 0; shift < 35; shift += 7) {
      int next = read();
      value |= (next & 0x7F) << shift;
      if (next < 0x80) {
        return value;
      }
    }
    throw damaged("a number is too long");
  }
}
