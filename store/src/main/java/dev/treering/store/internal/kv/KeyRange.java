package dev.treering.store.internal.kv;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A run of keys.
 *
 * @param from the lowest key in the range
 * @param to the lowest key above the range, or null for the end of the space
 */
public record KeyRange(byte[] from, byte @Nullable [] to) {
  /** Every key of a space. */
  public static final KeyRange ALL = new KeyRange(new byte[0], null);

  /** Returns the keys that start with the given bytes. */
  public static KeyRange prefix(byte[] prefix) {
    for (int last = prefix.length - 1; last >= 0; last--) {
      if (prefix[last] != (byte) 0xff) {
        byte[] end = Arrays.copyOf(prefix, last + 1);
        end[last]++;
        return new KeyRange(prefix, end);
      }
    }
    return new KeyRange(prefix, null);
  }

  /** Returns the part of this range from a key on. */
  public KeyRange startingAt(byte[] key) {
    return Arrays.compareUnsigned(key, from) > 0 ? new KeyRange(key, to) : this;
  }

  /** Returns the part of this range above a key. */
  public KeyRange after(byte[] key) {
    return startingAt(successor(key));
  }

  /** Returns the part of this range up to a key, with that key. */
  public KeyRange through(byte[] key) {
    byte[] end = successor(key);
    return to == null || Arrays.compareUnsigned(end, to) < 0 ? new KeyRange(from, end) : this;
  }

  private static byte[] successor(byte[] key) {
    return Arrays.copyOf(key, key.length + 1);
  }
}
