package dev.treering.store.internal.kv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** A key made of parts, which sorts as its parts do. Immutable, so a prefix can be shared. */
public final class Key {
  /** The key of no parts. */
  public static final Key EMPTY = new Key(new byte[0]);

  private final byte[] bytes;

  private Key(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Adds one ASCII letter, which tells kinds of key apart. */
  public Key tag(char letter) {
    byte[] longer = Arrays.copyOf(bytes, bytes.length + 1);
    longer[bytes.length] = (byte) letter;
    return new Key(longer);
  }

  /** Adds a text as UTF-8 and a closing zero, so that no text's keys lie among another's. */
  public Key text(String text) {
    if (text.indexOf(0) >= 0) {
      throw new IllegalArgumentException("a key's text cannot hold U+0000");
    }
    byte[] utf8 = text.getBytes(UTF_8);
    byte[] longer = Arrays.copyOf(bytes, bytes.length + utf8.length + 1);
    System.arraycopy(utf8, 0, longer, bytes.length, utf8.length);
    return new Key(longer);
  }

  /** Adds a number as eight bytes, with the sign flipped so that negative numbers sort first. */
  public Key number(long number) {
    byte[] longer = Arrays.copyOf(bytes, bytes.length + Long.BYTES);
    ByteBuffer.wrap(longer).putLong(bytes.length, number ^ Long.MIN_VALUE);
    return new Key(longer);
  }

  /** Returns the key's bytes, which the caller must not change. */
  public byte[] bytes() {
    return bytes;
  }

  /** Returns the range of this key and all that extend it. */
  public KeyRange range() {
    return KeyRange.prefix(bytes);
  }

  /** Reads the number that starts at an offset of a key. */
  public static long numberAt(byte[] key, int offset) {
    return ByteBuffer.wrap(key).getLong(offset) ^ Long.MIN_VALUE;
  }

  /** Reads the number that ends a key. */
  public static long lastNumber(byte[] key) {
    return numberAt(key, key.length - Long.BYTES);
  }

  /** Reads the text that starts at an offset of a key. */
  public static String textAt(byte[] key, int offset) {
    int end = offset;
    while (key[end] != 0) {
      end++;
    }
    return new String(key, offset, end - offset, UTF_8);
  }
}
