package dev.treering.query.internal.number;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the first number in a text, whichever way its digits are grouped: {@code $1,299.00}, {@code
 * 1.299,00 EUR}, {@code 1 299,00}, {@code CHF 1'299.-}, {@code 1,23,456}.
 *
 * <p>One mark followed by exactly three digits is ambiguous. A comma there groups thousands. A
 * point is a decimal point, as in XML, unless a currency that is written with decimal commas
 * follows the number, as in {@code 1.299 €}; before such a currency a comma is the decimal mark.
 */
public final class PageNumbers {
  private static final int MAX_LENGTH = 200;
  private static final String SPACES = " \u00a0\u202f\u2009\u2007";
  private static final String APOSTROPHES = "'\u2019\u066c";
  private static final String MINUSES = "-\u2212\u2013";
  private static final Pattern EXPONENT = Pattern.compile("[eE]([-+]?[0-9]{1,3})(?![0-9\\p{L}])");
  private static final Pattern COMMA_CURRENCY =
      Pattern.compile(
          ",[-\u2013]|\\h*(?:[\u20ac\u20ba\u20ab]"
              + "|(?:EUR|euros?|kr|DKK|NOK|SEK|z\u0142|PLN|K\u010d|CZK|Ft|HUF|lei|TL)(?!\\p{L}))",
          Pattern.CASE_INSENSITIVE);

  /** A run of digits and the mark before it. */
  private record Group(char mark, String digits, int end) {}

  private PageNumbers() {}

  /** The number, or nothing if the text has no digits or they form no number, as in 1.2.3. */
  public static Optional<BigDecimal> read(String text) {
    int start = 0;
    while (start < text.length() && !Character.isDigit(text.charAt(start))) {
      start++;
    }
    if (start == text.length()) {
      return Optional.empty();
    }
    List<Group> groups = groups(text, start);
    if (startsAtPoint(text, start)) {
      groups = List.of(new Group(' ', "0", start), withMark(groups.get(0), '.'));
      start--;
    }
    int end = groups.get(groups.size() - 1).end();
    String plain = end - start > MAX_LENGTH ? "" : plain(groups, text, end);
    if (plain.isEmpty()) {
      return Optional.empty();
    }
    BigDecimal number = new BigDecimal(plain);
    Matcher exponent = EXPONENT.matcher(text).region(end, text.length());
    if (exponent.lookingAt()) {
      number = number.scaleByPowerOfTen(Integer.parseInt(exponent.group(1)));
    }
    return Optional.of(isNegative(text, start) ? number.negate() : number);
  }

  private static Group withMark(Group group, char mark) {
    return new Group(mark, group.digits(), group.end());
  }

  private static List<Group> groups(String text, int start) {
    List<Group> groups = new ArrayList<>();
    groups.add(group(text, start, ' '));
    boolean pastMark = false;
    while (true) {
      Group last = groups.get(groups.size() - 1);
      int at = last.end();
      if (at + 1 >= text.length()
          || at - start > MAX_LENGTH
          || !Character.isDigit(text.charAt(at + 1))) {
        return groups;
      }
      char mark = text.charAt(at) == '\u066b' ? '.' : text.charAt(at);
      Group next = group(text, at + 1, mark);
      if (mark == '.' || mark == ',') {
        pastMark = true;
        groups.add(next);
      } else if ((SPACES.indexOf(mark) >= 0 || APOSTROPHES.indexOf(mark) >= 0)
          && !pastMark
          && last.digits().length() <= 3
          && next.digits().length() == 3) {
        groups.add(withMark(next, ' '));
      } else {
        return groups;
      }
    }
  }

  private static Group group(String text, int start, char mark) {
    StringBuilder digits = new StringBuilder();
    int at = start;
    while (at < text.length() && at - start <= MAX_LENGTH && Character.isDigit(text.charAt(at))) {
      digits.append(Character.digit(text.charAt(at++), 10));
    }
    return new Group(mark, digits.toString(), at);
  }

  /** The digits with at most a decimal point, or "" if the marks make no sense. */
  private static String plain(List<Group> groups, String text, int end) {
    int last = groups.size() - 1;
    boolean fraction = endsInFraction(groups, text, end);
    int wholeGroups = fraction ? last : last + 1;
    StringBuilder plain = new StringBuilder(groups.get(0).digits());
    for (int i = 1; i < wholeGroups; i++) {
      Group group = groups.get(i);
      int length = group.digits().length();
      boolean lakh = length == 2 && i < wholeGroups - 1 && group.mark() == ',';
      if (group.mark() != groups.get(1).mark() || (length != 3 && !lakh)) {
        return "";
      }
      plain.append(group.digits());
    }
    return fraction ? plain + "." + groups.get(last).digits() : plain.toString();
  }

  private static boolean endsInFraction(List<Group> groups, String text, int end) {
    Group last = groups.get(groups.size() - 1);
    if (last.mark() == ' ') {
      return false;
    }
    if (groups.size() > 2) {
      return last.mark() != groups.get(groups.size() - 2).mark();
    }
    String whole = groups.get(0).digits();
    if (last.digits().length() != 3 || whole.length() > 3 || whole.startsWith("0")) {
      return true;
    }
    boolean commaCurrency = COMMA_CURRENCY.matcher(text).region(end, text.length()).lookingAt();
    return (last.mark() == ',') == commaCurrency;
  }

  /** True for ".5" and "$.99", but not for "Rs.500" or "from...5". */
  private static boolean startsAtPoint(String text, int start) {
    return start > 0
        && text.charAt(start - 1) == '.'
        && (start == 1
            || (!Character.isLetter(text.charAt(start - 2)) && text.charAt(start - 2) != '.'));
  }

  /** True for "-5" and "-$5", but not for "A-5" or "Lamp - $5". */
  private static boolean isNegative(String text, int start) {
    int at = start - 1;
    int symbol = at > 0 && SPACES.indexOf(text.charAt(at)) >= 0 ? at - 1 : at;
    if (symbol >= 0 && Character.getType(text.charAt(symbol)) == Character.CURRENCY_SYMBOL) {
      at = symbol - 1;
    }
    return at >= 0
        && MINUSES.indexOf(text.charAt(at)) >= 0
        && (at == 0 || !Character.isLetter(text.charAt(at - 1)));
  }
}
