package dev.treering.diff.internal.delta.form;

import dev.treering.diff.internal.delta.Replacement;
import dev.treering.diff.internal.script.Patch;
import dev.treering.diff.internal.tree.IntList;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Which of one side's literal bytes the operations' values account for. No byte is used twice. */
final class Claims {
  /** A range of the literals that spells a value. */
  record Claim(int offset, int length) {}

  private final Patch<byte[]> side;
  private final BitSet taken = new BitSet();

  Claims(Patch<byte[]> side) {
    this.side = side;
  }

  /** Returns the free literal bytes at a position, if they spell the value in the given way. */
  @Nullable Claim find(String value, int at, Escaping escaping) {
    if (value.isEmpty()) {
      return new Claim(0, 0);
    }
    if (at < 0) {
      return null;
    }
    byte[] spelling = Replacement.utf8(escaping.spell(value));
    int offset = side.runs().literalOffset(at, spelling.length);
    int end = offset + spelling.length;
    return offset >= 0
            && Arrays.equals(side.literals(), offset, end, spelling, 0, spelling.length)
            && taken.get(offset, end).isEmpty()
        ? new Claim(offset, spelling.length)
        : null;
  }

  void take(Claim claim) {
    taken.set(claim.offset(), claim.offset() + claim.length());
  }

  /** Returns the ranges of the version, start and end in turn, whose literals nothing took. */
  int[] unclaimed() {
    IntList ranges = new IntList();
    int offset = 0;
    int nextTaken = -1;
    for (int run = 0; run < side.runs().count(); run++) {
      int shift = side.runs().literalStart(run) - offset;
      int end = side.runs().newStart(run) - shift;
      while (offset < end) {
        if (nextTaken < offset) {
          nextTaken = taken.nextSetBit(offset) & Integer.MAX_VALUE;
        }
        int stop = Math.min(end, nextTaken);
        if (stop > offset) {
          ranges.add(offset + shift);
          ranges.add(stop + shift);
          offset = stop;
        } else {
          while (offset < end && taken.get(offset)) {
            offset++;
          }
        }
      }
    }
    return ranges.toArray();
  }

  /** Returns the literal bytes in a range of the version. */
  byte[] bytes(int from, int to) {
    int offset = side.runs().literalOffset(from, to - from);
    return Arrays.copyOfRange(side.literals(), offset, offset + to - from);
  }
}
