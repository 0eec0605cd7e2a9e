package dev.treering.diff.internal.read;

/**
 * A document's characters.
 *
 * @param utf8 the text as valid UTF-8, with any byte order mark kept as U+FEFF; the source array
 *     itself when that needed no change
 * @param charset the Java name of the encoding, with its byte order explicit
 * @param exact whether encoding the text in that charset gives the source bytes back
 * @param repaired whether the encoding was missing or wrong, and had to be worked out
 */
@SuppressWarnings("ArrayRecordComponent") // Documents are too large to copy.
public record Decoded(byte[] utf8, String charset, boolean exact, boolean repaired) {
  Decoded asRepaired() {
    return new Decoded(utf8, charset, exact, true);
  }
}
