package dev.treering.ingest.internal.source;

import dev.treering.diff.TreeringException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * A manifest decoded: by its byte-order mark, as told, or as UTF-8.
 *
 * @param guessed none of those served, and it was read in Western Windows' code page
 */
record ManifestText(String text, boolean guessed) {
  static ManifestText decode(byte[] bytes, @Nullable Charset told) {
    if (starts(bytes, 'P', 'K', 3, 4) || starts(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
      throw new TreeringException(
          "this is a workbook or a zip file; save the sheet as CSV, or unpack the archive");
    }
    Charset marked = marked(bytes);
    Charset known = marked != null ? marked : told;
    try {
      Charset tried = known != null ? known : StandardCharsets.UTF_8;
      return of(tried.newDecoder().decode(ByteBuffer.wrap(bytes)).toString(), false);
    } catch (CharacterCodingException e) {
      if (known != null) {
        throw new TreeringException("it is not valid " + known.name(), e);
      }
      return of(new String(bytes, Charset.forName("windows-1252")), true);
    }
  }

  /**
   * Refuses a URL that rests on the guess, which would file a history under a misspelt name for
   * good. A wrong guess elsewhere does no harm: a title is not read, and a file is not found.
   */
  void requireCertain(String url) {
    if (guessed && url.chars().anyMatch(c -> c > 0x7f)) {
      throw new TreeringException(
          "the URL is not in UTF-8; save the manifest as UTF-8, or name its encoding, as in"
              + " --encoding windows-1252");
    }
  }

  /** Joining files leaves marks in the middle, and DOS programs end a file with Ctrl-Z. */
  private static ManifestText of(String text, boolean guessed) {
    return new ManifestText(text.replace("\ufeff", "").replace("\u001a", ""), guessed);
  }

  private static @Nullable Charset marked(byte[] bytes) {
    if (starts(bytes, 0xef, 0xbb, 0xbf)) {
      return StandardCharsets.UTF_8;
    }
    if (starts(bytes, 0xff, 0xfe, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (starts(bytes, 0, 0, 0xfe, 0xff)) {
      return Charset.forName("UTF-32BE");
    }
    if (starts(bytes, 0xff, 0xfe) || isEverySecondByteZero(bytes, 1)) {
      return StandardCharsets.UTF_16LE;
    }
    return starts(bytes, 0xfe, 0xff) || isEverySecondByteZero(bytes, 0)
        ? StandardCharsets.UTF_16BE
        : null;
  }

  /** UTF-16 without its mark: URLs and times are mostly ASCII, whose high bytes are zero. */
  private static boolean isEverySecondByteZero(byte[] bytes, int from) {
    int length = Math.min(bytes.length, 400);
    int zeros = 0;
    for (int i = from; i < length; i += 2) {
      zeros += bytes[i] == 0 ? 1 : 0;
    }
    return zeros > length / 4;
  }

  private static boolean starts(byte[] bytes, int... mark) {
    boolean same = bytes.length >= mark.length;
    for (int i = 0; same && i < mark.length; i++) {
      same = (bytes[i] & 0xff) == mark[i];
    }
    return same;
  }
}
