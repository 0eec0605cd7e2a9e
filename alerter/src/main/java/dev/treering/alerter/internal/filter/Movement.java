package dev.treering.alerter.internal.filter;

import dev.treering.alerter.Setting;
import dev.treering.diff.TreeringException;
import dev.treering.query.internal.number.PageNumbers;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/**
 * A shorthand on a node's number. It needs no memory: a crossing is seen from the two versions
 * alone, so it cannot fire again while the value stays past the threshold.
 *
 * @param measure what is asked
 * @param amount the least fall or rise, or the threshold
 */
public record Movement(Measure measure, BigDecimal amount) {
  private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

  /** A page's "10k" or "1e3" is read leniently, but a setting must not be misread. */
  private static final Pattern LETTER_AFTER_DIGIT = Pattern.compile("\\d[a-zA-Z](?![a-zA-Z]{2})");

  /** The ways in which a number can move. */
  public enum Measure {
    FELL,
    FELL_PERCENT,
    ROSE,
    ROSE_PERCENT,
    BELOW,
    ABOVE
  }

  static Movement parse(Setting setting, String text) {
    boolean percent = text.trim().endsWith("%");
    Measure measure =
        switch (setting) {
          case FELL -> percent ? Measure.FELL_PERCENT : Measure.FELL;
          case ROSE -> percent ? Measure.ROSE_PERCENT : Measure.ROSE;
          case BELOW -> Measure.BELOW;
          default -> Measure.ABOVE;
        };
    BigDecimal amount = PageNumbers.read(text).orElse(null);
    if (amount == null || LETTER_AFTER_DIGIT.matcher(text).find()) {
      throw new TreeringException(setting.field() + " needs a number, not '" + text + "'");
    }
    if (amount.signum() < 0 && (setting == Setting.FELL || setting == Setting.ROSE)) {
      throw new TreeringException(setting.field() + " needs an amount of 0 or more, not " + text);
    }
    return new Movement(measure, amount);
  }

  boolean happened(Touch.Numbers numbers) {
    BigDecimal before = numbers.before().orElse(null);
    BigDecimal after = numbers.after().orElse(null);
    if (after == null) {
      return false;
    }
    return switch (measure) {
      case BELOW ->
          after.compareTo(amount) < 0 && (before == null || before.compareTo(amount) >= 0);
      case ABOVE ->
          after.compareTo(amount) > 0 && (before == null || before.compareTo(amount) <= 0);
      case FELL, FELL_PERCENT -> before != null && isEnough(before.subtract(after), before);
      case ROSE, ROSE_PERCENT -> before != null && isEnough(after.subtract(before), before);
    };
  }

  private boolean isEnough(BigDecimal step, BigDecimal from) {
    boolean percent = measure == Measure.FELL_PERCENT || measure == Measure.ROSE_PERCENT;
    return step.signum() > 0
        && (percent
            ? step.multiply(HUNDRED).compareTo(amount.multiply(from.abs())) >= 0
            : step.compareTo(amount) >= 0);
  }
}
