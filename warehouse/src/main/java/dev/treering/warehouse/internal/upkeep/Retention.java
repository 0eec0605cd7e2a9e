package dev.treering.warehouse.internal.upkeep;

import dev.treering.query.internal.past.Period;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which versions {@link Forgetting} keeps. With neither part set, it keeps none.
 *
 * @param before every version in force at this time or later is kept
 * @param onePer of the others, the one in force at the end of each such span is kept
 */
public record Retention(@Nullable Instant before, @Nullable Span onePer) {
  /** Keeps nothing. */
  public static final Retention NOTHING = new Retention(null, null);

  /** A stretch of the UTC calendar. Weeks start on Monday. */
  public enum Span {
    HOUR,
    DAY,
    WEEK,
    MONTH,
    YEAR;

    LocalDateTime startOf(Instant time) {
      LocalDateTime hour =
          LocalDateTime.ofInstant(time, ZoneOffset.UTC).truncatedTo(ChronoUnit.HOURS);
      LocalDateTime day = hour.withHour(0);
      return switch (this) {
        case HOUR -> hour;
        case DAY -> day;
        case WEEK -> day.with(DayOfWeek.MONDAY);
        case MONTH -> day.withDayOfMonth(1);
        case YEAR -> day.withDayOfYear(1);
      };
    }
  }

  boolean keepsNothing() {
    return before == null && onePer == null;
  }

  /** Returns whether a rejected record of this time goes too. Thinning leaves them all. */
  boolean dropsRejection(Instant time) {
    return onePer == null && (before == null || time.isBefore(before));
  }

  /** Returns the numbers to keep. If no content would be left, the gone entries go too. */
  Set<Integer> kept(List<Period> timeline) {
    Set<Integer> kept = new HashSet<>();
    boolean anyContent = false;
    for (int i = 0; i < timeline.size() && !keepsNothing(); i++) {
      Period period = timeline.get(i);
      if (i == timeline.size() - 1 || keeps(period.from(), timeline.get(i + 1).from())) {
        kept.add(period.version().number());
        anyContent |= !period.version().gone();
      }
    }
    return anyContent ? kept : Set.of();
  }

  private boolean keeps(Instant from, Instant until) {
    boolean recent = before != null && (until.isAfter(before) || !from.isBefore(before));
    return recent || (onePer != null && !onePer.startOf(from).equals(onePer.startOf(until)));
  }
}
