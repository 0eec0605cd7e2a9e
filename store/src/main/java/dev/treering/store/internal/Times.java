package dev.treering.store.internal;

import dev.treering.diff.TreeringException;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a time as people, crawlers and spreadsheets write it: ISO 8601, RFC 1123, a 14-digit
 * web-archive stamp, "3 days ago", or a date with its month in words. No zone means UTC, and a date
 * alone means the end of that day. Times are kept to the millisecond.
 */
public final class Times {
  private static final String CLOCK =
      "(?:(?:t|_|,? (?:at )?)(?<hour>\\d{1,2})"
          + "(?::?(?<minute>\\d\\d)(?::?(?<second>\\d\\d)(?:[.,](?<fraction>\\d+))?)?)?"
          + "(?: ?(?<half>[ap])\\.?m\\.?)?"
          + " ?(?<zone>[a-z]{1,4})?(?<offset>[+-]\\d\\d?(?::?\\d\\d)?)?(?: ?[\\[(].*[\\])])?)?";
  private static final String WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? )?";
  private static final String DAY = "(?<day>\\d\\d?)(?:st|nd|rd|th|\\.)?";
  private static final String MONTH = "(?<month>[a-z]{3,9})\\.?";

  private static final List<String> MONTHS =
      List.of(
          "january february march april may june july august september october november december"
              .split(" ", -1));

  /** Each zone's name and its hours from UTC. */
  private static final String ZONES =
      " ut0 utc0 gmt0 wet0 bst1 west1 cet1 cest2 eet2 sast2 eest3 msk3 hkt8 sgt8 awst8 jst9"
          + " kst9 aest10 aedt11 nzst12 nzdt13 brt-3 est-5 edt-4 cst-6 cdt-5 mst-7 mdt-6 pst-8"
          + " pdt-7 akst-9 akdt-8 hst-10 ";

  private static final LocalTime END_OF_DAY = LocalTime.MAX.truncatedTo(ChronoUnit.MILLIS);
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(?<year>\\d{4})[-/.](?<month>\\d\\d?)[-/.](?<day>\\d\\d?)" + CLOCK);

  /** The rarer spellings, compiled only if one is needed. */
  private static final class Rare {
    static final List<Pattern> DATES =
        List.of(
            Pattern.compile("(?<year>\\d{4})(?<month>\\d\\d)(?<day>\\d\\d)" + CLOCK),
            Pattern.compile(
                WEEKDAY + DAY + "[ -]" + MONTH + ",?[ -](?<year>\\d{4}|\\d\\d)" + CLOCK),
            Pattern.compile(WEEKDAY + MONTH + " " + DAY + ",? (?<year>\\d{4})" + CLOCK),
            Pattern.compile("(?<day>\\d\\d?)\\.(?<month>\\d\\d?)\\.(?<year>\\d{4})" + CLOCK));
    static final Pattern EITHER_ORDER =
        Pattern.compile("(\\d\\d?)[/-](\\d\\d?)[/-](\\d{4}|\\d\\d(?!\\d))(.*)");
    static final Pattern YEAR_LAST =
        Pattern.compile(
            "(\\w{3} \\w{3} \\d\\d?) (\\d\\d:[\\d:]+(?: [a-z][a-z\\d:+-]+)?) (\\d{4})(.*)");

    /** In a query string, an offset's plus arrives as a space unless it was percent-encoded. */
    static final Pattern LOST_PLUS = Pattern.compile("([\\d-]+t\\d\\d:[\\d:.,]+) (\\d\\d:?\\d\\d)");

    static final Pattern WEEK_OR_ORDINAL = Pattern.compile("(\\d{4}-(w\\d\\d-\\d|\\d{3}))(t.*|)");
    static final Pattern YEAR_MONTH = Pattern.compile("(?<year>\\d{4})-(?<month>\\d\\d)");
    static final Pattern MONTH_YEAR = Pattern.compile(MONTH + ",? (?<year>\\d{4})");
    static final Pattern AGO =
        Pattern.compile("(\\d{1,9}|an?) ?(sec|second|min|minute|hour|day|week|month|year)s? ago");
  }

  private Times() {}

  /**
   * Reads a time.
   *
   * @param clock what "now" and "ago" count from
   * @throws TreeringException if the text is no time, or could be two
   */
  public static Instant parse(String text, Clock clock) {
    try {
      Matcher usual = YEAR_FIRST.matcher(text.strip().toLowerCase(Locale.ROOT));
      Instant time = usual.matches() ? instant(usual) : null;
      time = time != null ? time : rare(text, clock);
      if (time != null) {
        return time.truncatedTo(ChronoUnit.MILLIS);
      }
    } catch (DateTimeException | ArithmeticException e) {
      throw new TreeringException("'" + text + "' is not a time: " + e.getMessage(), e);
    }
    throw new TreeringException(
        "'" + text + "' is not a time; write one like 2025-04-03, 2025-04-03T14:30Z or 3 days ago");
  }

  /** Writes a time as UTC ISO 8601, with milliseconds only if it has any. */
  public static String format(Instant time) {
    return time.truncatedTo(ChronoUnit.MILLIS).toString();
  }

  /** Returns a time in milliseconds. A user may ask about one that no long can hold. */
  public static long millis(Instant time) {
    if (Math.abs(time.getEpochSecond()) >= Long.MAX_VALUE / 1000) {
      return time.getEpochSecond() < 0 ? Long.MIN_VALUE : Long.MAX_VALUE;
    }
    return time.toEpochMilli();
  }

  private static @Nullable Instant rare(String written, Clock clock) {
    String text = written.replaceAll("[\\s\\p{Z}]+", " ").strip().toLowerCase(Locale.ROOT);
    if (text.matches("\\d{14}")) {
      text = text.substring(0, 8) + "t" + text.substring(8);
    }
    Matcher lostPlus = Rare.LOST_PLUS.matcher(text);
    if (lostPlus.matches()) {
      text = lostPlus.replaceFirst("$1+$2");
    }
    Matcher yearLast = Rare.YEAR_LAST.matcher(text);
    if (yearLast.matches()) {
      text = yearLast.replaceFirst("$1 $3 $2$4");
    }
    Matcher eitherOrder = Rare.EITHER_ORDER.matcher(text);
    if (eitherOrder.matches()) {
      text = yearFirst(written, eitherOrder);
    }
    text = asCalendarDate(text);
    Matcher date = YEAR_FIRST.matcher(text);
    for (int i = 0; !date.matches(); i++) {
      if (i == Rare.DATES.size()) {
        return relative(text, clock.instant().atOffset(ZoneOffset.UTC));
      }
      date = Rare.DATES.get(i).matcher(text);
    }
    return instant(date);
  }

  /** Rewrites a week date or an ordinal date as a day, and a month as its last day. */
  private static String asCalendarDate(String text) {
    Matcher day = Rare.WEEK_OR_ORDINAL.matcher(text);
    if (day.matches()) {
      DateTimeFormatter form =
          day.group(2).startsWith("w")
              ? DateTimeFormatter.ISO_WEEK_DATE
              : DateTimeFormatter.ISO_ORDINAL_DATE;
      return LocalDate.parse(day.group(1), form) + day.group(3);
    }
    for (Pattern spelling : List.of(Rare.YEAR_MONTH, Rare.MONTH_YEAR)) {
      Matcher month = spelling.matcher(text);
      if (month.matches() && month(month.group("month")) > 0) {
        return YearMonth.of(number(month, "year"), month(month.group("month")))
            .atEndOfMonth()
            .toString();
      }
    }
    return text;
  }

  private static String yearFirst(String written, Matcher date) {
    int first = Integer.parseInt(date.group(1));
    int second = Integer.parseInt(date.group(2));
    if ((first != second && first <= 12 && second <= 12) || date.group(3).length() == 2) {
      throw new TreeringException(
          "'" + written + "' is ambiguous; write the year first, as in 2025-04-03");
    }
    int month = Math.min(first, second);
    return date.group(3) + "-" + month + "-" + Math.max(first, second) + date.group(4);
  }

  private static @Nullable Instant relative(String text, OffsetDateTime now) {
    Matcher ago = Rare.AGO.matcher(text);
    if (ago.matches()) {
      long count = ago.group(1).startsWith("a") ? 1 : Long.parseLong(ago.group(1));
      String unit = ago.group(2).replaceAll("^sec$", "second").replaceAll("^min$", "minute");
      return now.minus(count, ChronoUnit.valueOf(unit.toUpperCase(Locale.ROOT) + "S")).toInstant();
    }
    return switch (text) {
      case "now" -> now.toInstant();
      case "today" -> now.with(END_OF_DAY).toInstant();
      case "yesterday" -> now.minusDays(1).with(END_OF_DAY).toInstant();
      default -> null;
    };
  }

  private static @Nullable Instant instant(Matcher date) {
    int month = month(date.group("month"));
    Integer zoneHours = zoneHours(date.group("zone"));
    if (month < 0 || zoneHours == null) {
      return null;
    }
    int year = number(date, "year");
    if (date.group("year").length() == 2) {
      year += year < 70 ? 2000 : 1900;
    }
    String offset = date.group("offset");
    LocalDate day = LocalDate.of(year, month, number(date, "day"));
    return (date.group("hour") == null ? day.atTime(END_OF_DAY) : timeOn(day, date))
        .toInstant(offset == null ? ZoneOffset.ofHours(zoneHours) : offset(offset));
  }

  private static @Nullable Integer zoneHours(@Nullable String zone) {
    if (zone == null || zone.equals("z")) {
      return 0;
    }
    Matcher known = Pattern.compile(" " + zone + "(-?\\d+) ").matcher(ZONES);
    return known.find() ? Integer.valueOf(known.group(1)) : null;
  }

  private static ZoneOffset offset(String text) {
    boolean oneDigitHour = text.length() > 2 && text.charAt(2) == ':';
    return ZoneOffset.of(oneDigitHour ? text.charAt(0) + "0" + text.substring(1) : text);
  }

  private static int month(String text) {
    if (Character.isDigit(text.charAt(0))) {
      return Integer.parseInt(text);
    }
    for (int i = 0; i < MONTHS.size(); i++) {
      if (MONTHS.get(i).startsWith(text)) {
        return i + 1;
      }
    }
    return -1;
  }

  private static LocalDateTime timeOn(LocalDate day, Matcher date) {
    int hour = number(date, "hour");
    String half = date.group("half");
    if (half != null && hour <= 12) {
      hour = hour % 12 + (half.equals("p") ? 12 : 0);
    }
    String fraction = date.group("fraction");
    int millis = fraction == null ? 0 : Integer.parseInt((fraction + "00").substring(0, 3));
    int second = number(date, "second");
    int minute = number(date, "minute");
    if (hour == 24 && minute + second + millis == 0) {
      return day.plusDays(1).atStartOfDay();
    }
    boolean leapSecond = second == 60;
    return day.atTime(hour, minute, leapSecond ? 59 : second, millis * 1_000_000);
  }

  private static int number(Matcher date, String group) {
    String digits = date.group(group);
    return digits == null ? 0 : Integer.parseInt(digits);
  }
}
