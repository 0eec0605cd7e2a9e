package dev.treering.app.internal.cli;

import dev.treering.diff.TreeringException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Byte counts as people write them. A KB is 1,024 bytes. */
public final class Sizes {
  private static final String PREFIXES = "KMGT";
  private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 8;

  private Sizes() {}

  /** Reads a size such as 4096, 500k, 64MB or 1.5 GiB, which must fit one array. */
  public static int parse(String text) {
    Matcher size =
        Pattern.compile("(\\d+(?:\\.\\d+)?) *(?:([KMG])I?)?B?")
            .matcher(text.strip().toUpperCase(Locale.ROOT));
    if (!size.matches()) {
      throw new TreeringException("'" + text + "' is not a size; write it as 500KB, 64MB or 1GB");
    }
    int power = size.group(2) == null ? 0 : PREFIXES.indexOf(size.group(2)) + 1;
    double bytes = Double.parseDouble(size.group(1)) * (1L << (10 * power));
    if (bytes < 1 || bytes > 1L << 31) {
      throw new TreeringException("a size must be from 1 byte to 2GB, not " + text);
    }
    return (int) Math.min(bytes, LARGEST_ARRAY);
  }

  public static String format(long bytes) {
    if (bytes < 1024) {
      return bytes + " B";
    }
    int power = Math.min((63 - Long.numberOfLeadingZeros(bytes)) / 10, PREFIXES.length());
    double amount = (double) bytes / (1L << (10 * power));
    return String.format(
        Locale.ROOT, amount < 10 ? "%.1f %sB" : "%.0f %sB", amount, PREFIXES.charAt(power - 1));
  }
}
