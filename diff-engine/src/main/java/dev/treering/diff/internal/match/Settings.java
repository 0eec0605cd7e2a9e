package dev.treering.diff.internal.match;

import dev.treering.diff.Rule;
import dev.treering.diff.TreeringException;
import java.util.Arrays;
import java.util.List;

/** A rule's options, checked against those that its matcher has. */
public final class Settings {
  private final Rule rule;

  /** Refuses any option that is not one of the known names. */
  public Settings(Rule rule, String... known) {
    this.rule = rule;
    refuseUnknown(rule, known);
  }

  /** Throws if the rule has an option that is not one of the known names. */
  public static void refuseUnknown(Rule rule, String... known) {
    for (String name : rule.options().keySet()) {
      if (!Arrays.asList(known).contains(name)) {
        throw new TreeringException(
            "%s has no option '%s'; it has %s"
                .formatted(
                    rule.algorithm().label(),
                    name,
                    known.length == 0 ? "none" : String.join(", ", known)));
      }
    }
  }

  /** Returns a fresh budget, of the {@code budget} option's size or else the usual one. */
  public Budget budget(long usual) {
    return new Budget(rule.algorithm(), (long) number("budget", (double) usual, 1, 1e15));
  }

  /** Returns a number within bounds. */
  public double number(String name, double usual, double least, double most) {
    String text = rule.options().get(name);
    return text == null ? usual : parseNumber(name, text, least, most);
  }

  /** Returns one of some words; the first is the default. */
  public String choice(String name, String... words) {
    String word = rule.options().getOrDefault(name, words[0]);
    if (!Arrays.asList(words).contains(word)) {
      throw new TreeringException(
          "%s must be %s, not '%s'".formatted(name, String.join(" or ", words), word));
    }
    return word;
  }

  /** Returns the items of a list written with semicolons. */
  public List<String> list(String name, String usual) {
    return Arrays.stream(rule.options().getOrDefault(name, usual).split(";", -1))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  /** Parses a number within bounds; {@code what} names it in the error. */
  public static double parseNumber(String what, String text, double least, double most) {
    double value;
    try {
      value = Double.parseDouble(text);
    } catch (NumberFormatException e) {
      value = Double.NaN;
    }
    if (value >= least && value <= most) {
      return value;
    }
    throw new TreeringException(
        "%s must be a number from %s to %s, not '%s'"
            .formatted(what, Long.toString((long) least), Long.toString((long) most), text));
  }
}
