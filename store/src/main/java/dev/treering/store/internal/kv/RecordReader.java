package dev.treering.store.internal.kv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads what a {@link RecordWriter} wrote, field by field, once its checksum holds. */
public final class RecordReader {
  private final byte[] value;
  private final int end;
  private int position;

  /**
   * Starts at a value's first field.
   *
   * @throws DamagedStoreException if the value does not match its checksum
   */
  public RecordReader(byte[] value) {
    this.value = value;
    this.end = value.length - Integer.BYTES;
    if (end < 0 || ByteBuffer.wrap(value).getInt(end) != RecordWriter.checksum(value, end)) {
      throw new DamagedStoreException("a stored record does not match its checksum");
    }
  }

  /** Returns whether another field follows. */
  public boolean hasMore() {
    return position < end;
  }

  /** Reads a number. */
  public long number() {
    long number = 0;
    for (int shift = 0; position < end; shift += 7) {
      byte next = value[position++];
      number |= (next & 0x7fL) << shift;
      if (next >= 0) {
        return number;
      }
    }
    throw cutShort();
  }

  /** Reads a number that was an int. */
  public int integer() {
    return (int) number();
  }

  /** Reads a yes or a no. */
  public boolean flag() {
    return number() != 0;
  }

  /** Reads bytes that may be absent. */
  public byte @Nullable [] optionalBytes() {
    long length = number() - 1;
    if (length < 0) {
      return null;
    }
    if (length > end - position) {
      throw cutShort();
    }
    int start = position;
    position += (int) length;
    return Arrays.copyOfRange(value, start, position);
  }

  /** Reads bytes. */
  public byte[] bytes() {
    byte[] bytes = optionalBytes();
    if (bytes == null) {
      throw cutShort();
    }
    return bytes;
  }

  /** Reads a text that may be absent. */
  public @Nullable String optionalText() {
    byte[] utf8 = optionalBytes();
    return utf8 == null ? null : new String(utf8, UTF_8);
  }

  /** Reads a text. */
  public String text() {
    return new String(bytes(), UTF_8);
  }

  /** Reads a list of texts. */
  public List<String> texts() {
    List<String> texts = new ArrayList<>();
    for (int left = integer(); left > 0; left--) {
      texts.add(text());
    }
    return texts;
  }

  private static DamagedStoreException cutShort() {
    return new DamagedStoreException("a stored record lacks a field");
  }
}
