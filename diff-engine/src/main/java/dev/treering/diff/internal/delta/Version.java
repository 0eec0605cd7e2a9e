package dev.treering.diff.internal.delta;

import dev.treering.diff.DeltaException;
import dev.treering.diff.internal.read.Decoder;
import dev.treering.diff.internal.tree.Checksum;
import dev.treering.diff.internal.tree.Tree;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * One end of a delta. The byte script works on a version's <i>spelling</i>, its text in UTF-8, so
 * that a change of encoding is one fact here and not an edit to every line.
 *
 * @param checksum the checksum of the version's bytes
 * @param charset what turns the spelling into those bytes; empty if it is those bytes, as for UTF-8
 *     and for bytes that do not survive decoding
 */
public record Version(long checksum, String charset) {
  static Version of(Tree tree) {
    boolean transcoded = tree.encodesExactly() && !Arrays.equals(tree.source(), tree.bytes());
    return new Version(tree.checksum(), transcoded ? tree.reading().charset() : "");
  }

  /** Returns the spelling of the tree that this was made from. */
  byte[] spelling(Tree tree) {
    return charset.isEmpty() ? tree.bytes() : tree.source();
  }

  /** Returns the spelling of the version's bytes. */
  byte[] decode(byte[] bytes) {
    return charset.isEmpty() ? bytes : Decoder.decodeAs(bytes, encoding().name()).utf8();
  }

  /** Returns the version's bytes, or refuses a spelling that does not give them. */
  byte[] encode(byte[] spelling) {
    byte[] bytes =
        charset.isEmpty()
            ? spelling
            : new String(spelling, StandardCharsets.UTF_8).getBytes(encoding());
    if (Checksum.of(bytes) != checksum) {
      throw new DeltaException("the delta is damaged: its result does not have its checksum");
    }
    return bytes;
  }

  private Charset encoding() {
    try {
      Charset encoding = Charset.forName(charset);
      if (encoding.canEncode()) {
        return encoding;
      }
    } catch (IllegalArgumentException unknown) {
      throw new DeltaException("the delta names an encoding that this Java lacks: " + charset);
    }
    throw new DeltaException("the delta names an encoding that this Java cannot write: " + charset);
  }
}
