package dev.treering.app.internal.ingest;

import java.util.Locale;

/** A number with its noun. */
final class Counts {
  private Counts() {}

  static String of(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }
}
