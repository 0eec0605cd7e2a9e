package dev.treering.diff.internal.script;

import dev.treering.diff.internal.text.SequenceDiff;
import dev.treering.diff.internal.text.Span;
import dev.treering.diff.internal.tree.Checksum;
import dev.treering.diff.internal.tree.IntList;
import java.util.Arrays;

/**
 * Finds the runs between two ranges of bytes, knowing nothing of their structure: by common ends,
 * then by lines and tags, then by words. Runs do not split a UTF-8 character.
 */
public final class ByteAligner {
  /** Below this, a search inside a difference costs more than it saves. */
  private static final int WORTH_SEARCHING = 48;

  private static final int WORTH_CHUNKING = 1024;
  private static final int SHORTEST_INNER_RUN = 12;

  private enum Grain {
    CHUNKS,
    WORDS,
    ENDS
  }

  private final byte[] old;
  private final byte[] next;
  private final Runs.Builder runs = new Runs.Builder();

  /** Aligns ranges of two texts. */
  public ByteAligner(byte[] old, byte[] next) {
    this.old = old;
    this.next = next;
  }

  /** Shares two ranges if they are equal, and returns whether they are. */
  public boolean shareIfEqual(int oldFrom, int oldTo, int newFrom, int newTo) {
    boolean equal = Arrays.equals(old, oldFrom, oldTo, next, newFrom, newTo);
    if (equal) {
      runs.add(oldFrom, newFrom, oldTo - oldFrom);
    }
    return equal;
  }

  /** Shares what two ranges have in common. Calls must ascend in the new text. */
  public void align(int oldFrom, int oldTo, int newFrom, int newTo) {
    align(oldFrom, oldTo, newFrom, newTo, Grain.CHUNKS);
  }

  /** Returns the script between the two whole texts. */
  public Script<byte[]> script() {
    return Script.between(Material.BYTES, runs.finish(old.length, next.length), old, next);
  }

  /** Returns how many bytes two ranges start with alike, in whole characters. */
  public static int commonPrefix(byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
    int length = Arrays.mismatch(a, aFrom, aTo, b, bFrom, bTo);
    if (length < 0) {
      return aTo - aFrom;
    }
    while (length > 0 && aFrom + length < aTo && continues(a[aFrom + length])) {
      length--;
    }
    return length;
  }

  /** Returns how many bytes two ranges end with alike, in whole characters. */
  public static int commonSuffix(byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
    int limit = Math.min(aTo - aFrom, bTo - bFrom);
    int length = 0;
    int block = 256;
    while (length + block <= limit
        && Arrays.equals(
            a, aTo - length - block, aTo - length, b, bTo - length - block, bTo - length)) {
      length += block;
    }
    while (length < limit && a[aTo - length - 1] == b[bTo - length - 1]) {
      length++;
    }
    while (length > 0 && continues(a[aTo - length])) {
      length--;
    }
    return length;
  }

  private static boolean continues(byte b) {
    return (b & 0xC0) == 0x80;
  }

  private void align(int oldFrom, int oldTo, int newFrom, int newTo, Grain grain) {
    int prefix = commonPrefix(old, oldFrom, oldTo, next, newFrom, newTo);
    runs.add(oldFrom, newFrom, prefix);
    int suffix = commonSuffix(old, oldFrom + prefix, oldTo, next, newFrom + prefix, newTo);
    int shorter = Math.min(oldTo - oldFrom, newTo - newFrom) - prefix - suffix;
    if (grain != Grain.ENDS && shorter >= WORTH_SEARCHING) {
      Grain tokens = shorter >= WORTH_CHUNKING ? grain : Grain.WORDS;
      search(
          tokens(old, oldFrom + prefix, oldTo - suffix, tokens),
          tokens(next, newFrom + prefix, newTo - suffix, tokens),
          tokens == Grain.CHUNKS ? Grain.WORDS : Grain.ENDS);
    }
    runs.add(oldTo - suffix, newTo - suffix, suffix);
  }

  private void search(int[] oldBounds, int[] newBounds, Grain finer) {
    // A difference stays open over short equal stretches, which are not worth a run.
    int oldOpen = oldBounds[0];
    int newOpen = newBounds[0];
    int oldAt = oldOpen;
    int newAt = newOpen;
    for (Span span : SequenceDiff.spans(hashes(old, oldBounds), hashes(next, newBounds))) {
      int oldStart = oldBounds[span.oldStart()];
      int newStart = newBounds[span.newStart()];
      if (oldStart - oldAt >= SHORTEST_INNER_RUN) {
        align(oldOpen, oldAt, newOpen, newAt, finer);
        shareIfEqual(oldAt, oldStart, newAt, newStart);
        oldOpen = oldStart;
        newOpen = newStart;
      }
      oldAt = oldBounds[span.oldEnd()];
      newAt = newBounds[span.newEnd()];
    }
    align(
        oldOpen, oldBounds[oldBounds.length - 1], newOpen, newBounds[newBounds.length - 1], finer);
  }

  /** Returns where each token starts, and where the last one ends. */
  private static int[] tokens(byte[] text, int from, int to, Grain grain) {
    IntList bounds = new IntList();
    bounds.add(from);
    for (int at = from + 1; at < to; at++) {
      byte b = text[at];
      if (b == '<' || b == '\n' || (grain == Grain.WORDS && (b == ' ' || b == '>' || b == '"'))) {
        bounds.add(at);
      }
    }
    bounds.add(to);
    return bounds.toArray();
  }

  private static long[] hashes(byte[] text, int[] bounds) {
    long[] hashes = new long[bounds.length - 1];
    for (int i = 0; i < hashes.length; i++) {
      hashes[i] = Checksum.of(text, bounds[i], bounds[i + 1]);
    }
    return hashes;
  }
}
