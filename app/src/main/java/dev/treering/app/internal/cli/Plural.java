package dev.treering.app.internal.cli;

import java.util.Locale;

/** A count with its noun. */
public final class Plural {
  private Plural() {}

  public static String of(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }
}
