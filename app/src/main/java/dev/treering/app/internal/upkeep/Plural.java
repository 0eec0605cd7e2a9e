package dev.treering.app.internal.upkeep;

import java.util.Locale;

/** A count with its noun. */
final class Plural {
  private Plural() {}

  static String of(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }
}
