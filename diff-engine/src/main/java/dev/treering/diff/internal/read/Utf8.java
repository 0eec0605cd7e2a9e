package dev.treering.diff.internal.read;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Checks UTF-8 in place. */
final class Utf8 {
  private static final long HIGH_BITS = 0x8080808080808080L;

  private Utf8() {}

  /** Returns the offset of the first byte that is not ASCII, or the length. */
  static int skipAscii(byte[] bytes, int from) {
    // A buffer reads longs as fast as a VarHandle does, and costs nothing at start-up.
    ByteBuffer words = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
    int i = from;
    for (int last = bytes.length - 32; i <= last; i += 32) {
      long bits =
          words.getLong(i) | words.getLong(i + 8) | words.getLong(i + 16) | words.getLong(i + 24);
      if ((bits & HIGH_BITS) != 0) {
        break;
      }
    }
    while (i < bytes.length && bytes[i] >= 0) {
      i++;
    }
    return i;
  }

  /** Returns the offset of the first byte that is no part of a valid sequence, or the length. */
  static int skipValid(byte[] bytes, int from) {
    int i = from;
    while (i < bytes.length) {
      if (bytes[i] >= 0) {
        // One space between two words of another script is not worth setting up a wide scan.
        i = i + 1 < bytes.length && bytes[i + 1] < 0 ? i + 1 : skipAscii(bytes, i);
      } else {
        int length = sequenceLength(bytes, i);
        if (length == 0) {
          break;
        }
        i += length;
      }
    }
    return i;
  }

  /** Returns the length of the multi-byte sequence at an offset, or 0 if none is there. */
  static int sequenceLength(byte[] bytes, int offset) {
    int lead = bytes[offset] & 0xFF;
    int length = lead < 0xC2 || lead > 0xF4 ? 0 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    if (length == 0 || length > bytes.length - offset) {
      return 0;
    }
    // The second byte's range rules out overlong forms, surrogates and values past U+10FFFF.
    int second = bytes[offset + 1] & 0xFF;
    int lowest = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    int highest = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    if (second < lowest || second > highest) {
      return 0;
    }
    for (int i = 2; i < length; i++) {
      if ((bytes[offset + i] & 0xC0) != 0x80) {
        return 0;
      }
    }
    return length;
  }

  /** Counts the valid multi-byte sequences. */
  static int countSequences(byte[] bytes) {
    int count = 0;
    for (int i = 0; i < bytes.length; i++) {
      if (bytes[i] < 0 && sequenceLength(bytes, i) > 0) {
        count++;
      }
    }
    return count;
  }
}
