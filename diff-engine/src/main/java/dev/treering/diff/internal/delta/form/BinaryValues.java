package dev.treering.diff.internal.delta.form;

import dev.treering.diff.internal.delta.Replacement;
import dev.treering.diff.internal.script.Patch;
import dev.treering.diff.internal.tree.ByteSink;
import dev.treering.diff.internal.tree.ByteSource;

/**
 * One side's values in the binary form, each written out or as a range of that side's literals.
 *
 * <pre>
 * value = length * 4 + 0, UTF-8
 *       | length * 4 + 1                           the literals' next bytes, as they are
 *       | length * 4 + 2, signed skip, escaping    other bytes of the literals
 * </pre>
 */
final class BinaryValues {
  private static final int INLINE = 0;
  private static final int NEXT = 1;
  private static final int ELSEWHERE = 2;

  /** A value, and where it is spelled in its version or -1. */
  record Value(String text, int at) {}

  private final Patch<byte[]> side;
  private final Claims claims;
  private int cursor;
  private long used;

  BinaryValues(Patch<byte[]> side) {
    this.side = side;
    this.claims = new Claims(side);
  }

  void write(String value, int at, ByteSink out) {
    for (int i = 0; i < Escaping.ALL.size() && at >= 0 && !value.isEmpty(); i++) {
      Claims.Claim claim = claims.find(value, at, Escaping.ALL.get(i));
      if (claim != null) {
        claims.take(claim);
        boolean next = claim.offset() == cursor && i == 0;
        out.writeVarint(Math.multiplyExact(claim.length(), 4) + (next ? NEXT : ELSEWHERE));
        if (!next) {
          out.writeSigned(claim.offset() - cursor);
          out.write(i);
        }
        cursor = claim.offset() + claim.length();
        return;
      }
    }
    byte[] utf8 = Replacement.utf8(value);
    out.writeVarint(Math.multiplyExact(utf8.length, 4) + INLINE);
    out.write(utf8);
  }

  Value read(ByteSource in) {
    int head = in.readVarint();
    int length = head / 4;
    if (head % 4 == INLINE) {
      return new Value(Replacement.text(in.read(length), 0, length), -1);
    }
    int offset = head % 4 == NEXT ? cursor : cursor + in.readSigned();
    Escaping escaping = head % 4 == NEXT ? Escaping.NONE : Escaping.numbered(in.read());
    byte[] literals = side.literals();
    used += length;
    if (length == 0 || offset < 0 || offset > literals.length - length || used > literals.length) {
      throw ByteSource.damaged("a value lies outside its bytes");
    }
    cursor = offset + length;
    return new Value(
        escaping.unspell(Replacement.text(literals, offset, cursor)),
        side.runs().positionOfLiteral(offset));
  }
}
