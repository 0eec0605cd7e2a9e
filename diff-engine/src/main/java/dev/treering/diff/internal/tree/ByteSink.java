package dev.treering.diff.internal.tree;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A growing byte buffer with the primitives of the binary formats. {@link ByteSource} reads it. */
public final class ByteSink {
  private byte[] bytes;
  private int size;

  /** Starts small. */
  public ByteSink() {
    this(64);
  }

  /** Starts with room for so many bytes. */
  public ByteSink(int capacity) {
    bytes = new byte[capacity];
  }

  /** Appends the low eight bits. */
  public void write(int value) {
    reserve(1);
    bytes[size++] = (byte) value;
  }

  /** Appends all the bytes. */
  public void write(byte[] source) {
    write(source, 0, source.length);
  }

  /** Appends a range of bytes. */
  public void write(byte[] source, int from, int to) {
    reserve(to - from);
    System.arraycopy(source, from, bytes, size, to - from);
    size += to - from;
  }

  /** Appends text as UTF-8, with no length. */
  public void write(String text) {
    write(text.getBytes(StandardCharsets.UTF_8));
  }

  /** Appends an unsigned number, seven bits a byte, the low bits first. */
  public void writeVarint(int value) {
    int rest = value;
    for (; (rest & ~0x7F) != 0; rest >>>= 7) {
      write(rest | 0x80);
    }
    write(rest);
  }

  /** Appends a number that is near zero on either side. */
  public void writeSigned(int value) {
    writeVarint((value << 1) ^ (value >> 31));
  }

  /** Appends eight bytes, the high ones first. */
  public void writeLong(long value) {
    for (int shift = 56; shift >= 0; shift -= 8) {
      write((int) (value >>> shift));
    }
  }

  /** Appends a length and then the bytes. */
  public void writeSized(byte[] source) {
    writeVarint(source.length);
    write(source);
  }

  /** Appends a length and then the text as UTF-8. */
  public void writeString(String text) {
    writeSized(text.getBytes(StandardCharsets.UTF_8));
  }

  public int size() {
    return size;
  }

  /** Forgets the content and keeps the room. */
  public void clear() {
    size = 0;
  }

  /** Returns the buffer itself, valid up to {@link #size} and until the next write. */
  public byte[] buffer() {
    return bytes;
  }

  /** Returns a copy of the content. */
  public byte[] toArray() {
    return Arrays.copyOf(bytes, size);
  }

  private void reserve(int more) {
    if (more > bytes.length - size) {
      long grown = Math.min(Integer.MAX_VALUE - 8, bytes.length + (bytes.length >> 1) + 16L);
      bytes = Arrays.copyOf(bytes, Math.max(Math.addExact(size, more), (int) grown));
    }
  }
}
