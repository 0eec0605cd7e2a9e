package dev.treering.alerter.internal.filter;

import dev.treering.diff.TreeringException;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lengths of time as people write them: 90s, 30m, 6 hours, 1d, hourly, week. */
public final class Periods {
  private static final Pattern PERIOD = Pattern.compile("(\\d{1,6})? *([a-z]+)");

  private Periods() {}

  /** Reads a period, or says that the option named {@code what} needs one. */
  public static Duration parse(String what, String text) {
    Matcher period = PERIOD.matcher(text.trim().toLowerCase(Locale.ROOT));
    Duration length = Duration.ZERO;
    if (period.matches()) {
      long count = period.group(1) == null ? 1 : Long.parseLong(period.group(1));
      length =
          switch (period.group(2)) {
            case "s", "sec", "second", "seconds" -> Duration.ofSeconds(count);
            case "m", "min", "minute", "minutes" -> Duration.ofMinutes(count);
            case "h", "hour", "hours", "hourly" -> Duration.ofHours(count);
            case "d", "day", "days", "daily" -> Duration.ofDays(count);
            case "w", "week", "weeks", "weekly" -> Duration.ofDays(7 * count);
            default -> Duration.ZERO;
          };
    }
    if (length.isZero()) {
      throw new TreeringException(
          what + " needs a period such as 30m, 6h or 1d, not '" + text + "'");
    }
    return length;
  }
}
