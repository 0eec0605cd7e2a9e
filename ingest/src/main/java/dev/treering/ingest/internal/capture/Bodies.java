package dev.treering.ingest.internal.capture;

import dev.treering.diff.TreeringException;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;

/** Reads and unzips bodies within a limit. */
public final class Bodies {
  private static final int MEGABYTE = 1 << 20;

  private Bodies() {}

  /** Whether the bytes start as gzip data does. No document can. */
  public static boolean isGzip(byte[] bytes) {
    return bytes.length > 2 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b;
  }

  /**
   * The bytes unzipped, or the same array if they are not gzip data.
   *
   * @throws TreeringException if they are damaged, or larger than the limit either way
   */
  public static byte[] unzipped(byte[] bytes, int limit) {
    if (bytes.length > limit) {
      throw new TooLargeException(tooLarge(limit));
    }
    return isGzip(bytes) ? decoded(bytes, "gzip", GZIPInputStream::new, limit) : bytes;
  }

  /** A decompressor. */
  @FunctionalInterface
  public interface Coding {
    /** The plain form of a compressed stream. */
    InputStream open(InputStream compressed) throws IOException;
  }

  /**
   * The bytes decompressed. They are measured first, keeping nothing, so that a few kilobytes that
   * swell past the limit are refused in a heap smaller than the limit.
   */
  public static byte[] decoded(byte[] bytes, String name, Coding coding, int limit) {
    try {
      byte[] plain;
      try (InputStream in = coding.open(new ByteArrayInputStream(bytes))) {
        plain = new byte[measure(in, limit)];
      }
      try (InputStream in = coding.open(new ByteArrayInputStream(bytes))) {
        in.readNBytes(plain, 0, plain.length);
      }
      return plain;
    } catch (EOFException e) {
      throw new TreeringException("the " + name + " data is truncated", e);
    } catch (IOException e) {
      throw new TreeringException("the " + name + " data is damaged: " + e.getMessage(), e);
    }
  }

  /** The cause given for a body over the limit. */
  public static String tooLarge(int limit) {
    return "larger than the limit of "
        + (limit % MEGABYTE == 0 ? limit / MEGABYTE + " MB" : limit + " bytes");
  }

  private static int measure(InputStream in, int limit) throws IOException {
    byte[] scratch = new byte[16_384];
    long size = 0;
    for (int read = in.read(scratch); read >= 0; read = in.read(scratch)) {
      size += read;
      if (size > limit) {
        throw new TooLargeException(tooLarge(limit) + " after unzipping");
      }
    }
    return (int) size;
  }
}
