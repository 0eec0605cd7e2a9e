package dev.treering.alerter.internal.match;

import dev.treering.diff.Change;
import org.jspecify.annotations.Nullable;

/** Cuts a change's long values, keeping the place where the old and the new first differ. */
final class Shortening {
  private static final int MAX_LENGTH = 1000;
  private static final int CONTEXT = 200;
  private static final String CUT = "…";

  private Shortening() {}

  static Change of(Change change) {
    String before = change.oldValue();
    String after = change.newValue();
    int from = 0;
    if (before != null && after != null && Math.max(before.length(), after.length()) > MAX_LENGTH) {
      from = Math.max(0, firstDifference(before, after) - CONTEXT);
    }
    return new Change(
        change.type(),
        change.xid(),
        tail(change.path()),
        window(before, from),
        window(after, from),
        change.from() == null ? null : tail(change.from()));
  }

  private static int firstDifference(String a, String b) {
    int at = 0;
    while (at < a.length() && at < b.length() && a.charAt(at) == b.charAt(at)) {
      at++;
    }
    return at;
  }

  private static String tail(String path) {
    return path.length() <= MAX_LENGTH ? path : cut(path, path.length() - MAX_LENGTH);
  }

  private static @Nullable String window(@Nullable String value, int from) {
    return value == null ? null : cut(value, from);
  }

  private static String cut(String text, int from) {
    int start = boundary(text, from);
    int end = boundary(text, Math.min(text.length(), from + MAX_LENGTH));
    return (start > 0 ? CUT : "") + text.substring(start, end) + (end < text.length() ? CUT : "");
  }

  private static int boundary(String text, int at) {
    return at < text.length() && Character.isLowSurrogate(text.charAt(at)) ? at - 1 : at;
  }
}
