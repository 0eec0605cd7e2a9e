package dev.treering.ingest.internal.capture;

import dev.treering.diff.TreeringException;
import dev.treering.store.internal.Times;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a crawl time: any time that a user may type, and two things more. Programs write counts
 * since 1970, and spreadsheets write day numbers, or dates in an order that the other rows give
 * away.
 */
public final class CrawlTimes {
  private static final int LONGEST = 80;
  private static final Instant YEAR_ZERO = Instant.ofEpochSecond(-62_167_219_200L);
  private static final LocalDate SPREADSHEET_EPOCH = LocalDate.of(1899, 12, 30);
  private static final Pattern STAMP = Pattern.compile("(19|20)(\\d{6}|\\d{10}|\\d{12})");
  private static final Pattern COUNT = Pattern.compile("\\d+([.,]\\d+)?");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d\\d?)([-/.]) ?(\\d\\d?)\\2 ?(\\d{4}|\\d\\d)(?!\\d)(.*)");

  private CrawlTimes() {}

  /**
   * Reads a time.
   *
   * @param order how to read a date whose day and month could be either way round, if known
   * @throws TreeringException if the text is no time, or could be two
   */
  public static Instant parse(String written, @Nullable DateOrder order, Clock clock) {
    String text = written.strip();
    if (text.length() > LONGEST) {
      throw new TreeringException("'" + text.substring(0, LONGEST) + "...' is not a time");
    }
    if (STAMP.matcher(text).matches()) {
      return Times.parse(text.length() == 12 ? text + "00" : text, clock);
    }
    if (COUNT.matcher(text).matches()) {
      return count(text);
    }
    Matcher date = YEAR_LAST.matcher(text);
    Instant time = Times.parse(date.matches() ? yearFirst(date, order) : text, clock);
    if (time.isBefore(YEAR_ZERO)) {
      throw new TreeringException("'" + text + "' is before the year 0");
    }
    return time;
  }

  /** Reads a time that a program wrote in a record at the given moment. */
  public static Instant parse(String written, Instant now) {
    return parse(written, null, Clock.fixed(now, ZoneOffset.UTC));
  }

  /** The order that this time proves its writer to use, as 25/04/2025 does; or null. */
  public static @Nullable DateOrder orderShownBy(String text) {
    Matcher date = YEAR_LAST.matcher(text);
    if (!date.matches()) {
      return null;
    }
    if (Integer.parseInt(date.group(1)) > 12) {
      return DateOrder.DMY;
    }
    return Integer.parseInt(date.group(3)) > 12 ? DateOrder.MDY : null;
  }

  private static String yearFirst(Matcher date, @Nullable DateOrder given) {
    int first = Integer.parseInt(date.group(1));
    int second = Integer.parseInt(date.group(3));
    int year = Integer.parseInt(date.group(4));
    boolean shortYear = date.group(4).length() == 2;
    DateOrder order = given != null || shortYear ? given : orderShownBy(date.group());
    // Wherever dates are written with dots, the day comes first.
    if (order == null && (first != second || shortYear) && !date.group(2).equals(".")) {
      throw new AmbiguousDateException(date.group());
    }
    if (shortYear) {
      year += year < 70 ? 2000 : 1900;
    }
    String monthAndDay = order == DateOrder.MDY ? first + "-" + second : second + "-" + first;
    return year + "-" + monthAndDay + date.group(5);
  }

  /** For times since 1973, the ranges of days, seconds and their fractions lie far apart. */
  private static Instant count(String text) {
    BigDecimal number = new BigDecimal(text.replace(',', '.'));
    double size = number.doubleValue();
    if (size >= 25_569 && size < 73_051) {
      Instant day =
          SPREADSHEET_EPOCH.plusDays(number.longValue()).atStartOfDay().toInstant(ZoneOffset.UTC);
      BigDecimal seconds = number.remainder(BigDecimal.ONE).multiply(BigDecimal.valueOf(86_400));
      return seconds.signum() == 0
          ? day.plusMillis(86_399_999)
          : day.plusSeconds(seconds.setScale(0, RoundingMode.HALF_UP).longValue());
    }
    for (int decimals = 0; decimals <= 9; decimals += 3) {
      double seconds = size / Math.pow(10, decimals);
      if (seconds >= 1e8 && seconds < 1e10) {
        return Instant.ofEpochMilli(number.movePointRight(3 - decimals).longValue());
      }
    }
    throw new TreeringException("'" + text + "' is not a time; write one like 2025-04-03T14:30Z");
  }
}
