package dev.treering.diff.internal.delta;

import dev.treering.diff.internal.script.ByteAligner;
import java.nio.charset.StandardCharsets;

/**
 * One text in place of another, in a value. Their <i>cores</i> are what remains of them without the
 * start and the end that they share, and are all that the byte script needs to hold.
 *
 * @param position where the old text starts in the old value, in UTF-8 bytes
 * @param oldAt where the old core may be spelled in the old version, or -1; a hint for the forms
 * @param newAt the same for the new core
 */
public record Replacement(int position, String oldText, String newText, int oldAt, int newAt) {
  /**
   * A replacement taken apart.
   *
   * @param prefix the start of both texts
   * @param suffix the end of both texts
   */
  public record Cores(String prefix, String oldCore, String newCore, String suffix) {}

  /** Separates the two cores from what the texts share. */
  public Cores cores() {
    byte[] a = utf8(oldText);
    byte[] b = utf8(newText);
    int prefix = ByteAligner.commonPrefix(a, 0, a.length, b, 0, b.length);
    int suffix = ByteAligner.commonSuffix(a, prefix, a.length, b, prefix, b.length);
    return new Cores(
        text(a, 0, prefix),
        text(a, prefix, a.length - suffix),
        text(b, prefix, b.length - suffix),
        text(a, a.length - suffix, a.length));
  }

  /** Returns a text's UTF-8. */
  public static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  /** Returns the text in a range of UTF-8. */
  public static String text(byte[] utf8, int from, int to) {
    return new String(utf8, from, to - from, StandardCharsets.UTF_8);
  }
}
