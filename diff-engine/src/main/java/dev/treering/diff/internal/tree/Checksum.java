package dev.treering.diff.internal.tree;

import com.dynatrace.hash4j.hashing.Hasher64;
import com.dynatrace.hash4j.hashing.Hashing;
import java.nio.charset.StandardCharsets;

/** XXH3-64, which names a version's bytes, and the mixing that builds subtree hashes from it. */
public final class Checksum {
  private static final Hasher64 XXH3 = Hashing.xxh3_64();

  private Checksum() {}

  /** Hashes all the bytes. */
  public static long of(byte[] bytes) {
    return XXH3.hashBytesToLong(bytes);
  }

  /** Hashes a range of bytes. */
  public static long of(byte[] bytes, int from, int to) {
    return XXH3.hashBytesToLong(bytes, from, to - from);
  }

  /** Hashes a string as UTF-8. */
  public static long of(String text) {
    return of(text.getBytes(StandardCharsets.UTF_8));
  }

  /** Folds one hash into another. The order of the arguments matters. */
  public static long mix(long hash, long next) {
    long mixed = (Long.rotateLeft(hash, 23) * 0x9E3779B97F4A7C15L + next) * 0xD6E8FEB86659FD93L;
    return mixed ^ (mixed >>> 32);
  }
}
