package dev.treering.diff.internal.tree;

import java.util.Arrays;

/** Where a text's lines start. LF, CRLF and a lone CR each end one. */
final class Lines {
  private final int[] starts;

  Lines(byte[] text) {
    IntList found = new IntList();
    found.add(0);
    for (int i = 0; i < text.length; i++) {
      if (endsLine(text, i)) {
        found.add(i + 1);
      }
    }
    starts = found.toArray();
  }

  static boolean endsLine(byte[] text, int at) {
    return text[at] == '\n' || (text[at] == '\r' && !XmlChars.startsWith(text, at + 1, "\n"));
  }

  int lineAt(int offset) {
    int index = Arrays.binarySearch(starts, offset);
    return index >= 0 ? index + 1 : -index - 1;
  }
}
