package dev.treering.alerter.internal.index;

import dev.treering.alerter.internal.index.States.Mark;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A test without which a {@code where} cannot hold, alone or joined to the rest by {@code and}:
 * {@code X = 'v'}, {@code contains(X, 'v')}, or X compared with a number, perhaps through {@code
 * number()} or {@code tr:number()}. X is {@code .}, {@code $new} or {@code $old}, or plain names
 * below one of them.
 *
 * <p>It is read from the text, so that a restart compiles no XPath. Whatever is in doubt gives no
 * key, which costs time and never an alert.
 *
 * @param old whether the test is on {@code $old}
 * @param names the steps down to the value; the last may be an {@code @name}
 * @param test how the value is looked at
 * @param relation for a number, how it must stand to the literal
 * @param literal the string or the number
 */
record WhereKey(
    boolean old, List<String> names, Mark test, @Nullable Mark relation, String literal) {
  private static final String NAME = "[\\p{L}_][\\p{L}\\d_.-]*+";
  private static final String SUBJECT =
      "(?<subject>(?:\\.|\\$new|\\$old|@?" + NAME + ")(?:/@?" + NAME + "){0,6})";
  private static final String LITERAL = "(?<literal>'[^']*+'|\"[^\"]*+\")";
  private static final Pattern EQUALS = Pattern.compile(SUBJECT + "(?:\\s*=|\\s+eq)\\s*" + LITERAL);
  private static final Pattern CONTAINS =
      Pattern.compile("contains\\(\\s*" + SUBJECT + "\\s*,\\s*" + LITERAL + "\\s*\\)");

  private static final Pattern COMPARES =
      Pattern.compile(
          "(?:(?:tr:)?number\\(\\s*)?"
              + SUBJECT
              + "(?:\\s*\\))?"
              + "\\s*(?<operator>[<>]=?|=)\\s*(?<literal>-?[0-9]+(?:\\.[0-9]+)?)");

  /** What binds more loosely than {@code and}, or could hide a quote or a bracket. */
  private static final Pattern LOOSER =
      Pattern.compile(",|\\{|(?<![a-zA-Z])(or|if|for|let|some|every)(?![a-zA-Z])");

  private static final Pattern AND = Pattern.compile("(?<=['\")\\]\\d])\\s+and\\s+");

  /**
   * Returns the best key, an equality before an infix and that before a number, or null if there is
   * none.
   */
  static @Nullable WhereKey of(String where) {
    String outline = outline(where);
    if (where.contains("(:") || where.contains("Q{") || LOOSER.matcher(outline).find()) {
      return null;
    }
    List<String> conjuncts = new ArrayList<>();
    Matcher and = AND.matcher(outline);
    int start = 0;
    while (and.find()) {
      conjuncts.add(where.substring(start, and.start()).trim());
      start = and.end();
    }
    conjuncts.add(where.substring(start).trim());
    for (Pattern form : List.of(EQUALS, CONTAINS, COMPARES)) {
      for (String conjunct : conjuncts) {
        Matcher found = form.matcher(conjunct);
        WhereKey key = found.matches() ? of(form, found) : null;
        if (key != null && !key.literal().isEmpty()) {
          return key;
        }
      }
    }
    return null;
  }

  private static WhereKey of(Pattern form, Matcher found) {
    List<String> steps = List.of(found.group("subject").split("/", -1));
    String from = steps.get(0);
    boolean old = from.equals("$old");
    List<String> names =
        steps.subList(from.equals(".") || from.startsWith("$") ? 1 : 0, steps.size());
    String literal = found.group("literal");
    if (!form.equals(COMPARES)) {
      String text = States.withoutSpace(literal.substring(1, literal.length() - 1));
      return new WhereKey(old, names, form.equals(EQUALS) ? Mark.EQUALS : Mark.INFIX, null, text);
    }
    Mark relation =
        switch (found.group("operator").charAt(0)) {
          case '<' -> Mark.UNDER;
          case '>' -> Mark.OVER;
          default -> Mark.SAME;
        };
    Mark reader = found.group().startsWith("tr:") ? Mark.PAGE_NUMBER : Mark.NUMBER;
    return new WhereKey(old, names, reader, relation, literal);
  }

  /** Blanks what stands in quotes and brackets, keeping every offset. */
  private static String outline(String where) {
    char[] outline = where.toCharArray();
    int depth = 0;
    char quote = 0;
    for (int i = 0; i < outline.length; i++) {
      char c = outline[i];
      boolean inside = quote != 0 || depth > 0;
      if (quote != 0) {
        quote = c == quote ? 0 : quote;
      } else if (c == '\'' || c == '"') {
        quote = c;
      } else if (c == '(' || c == '[') {
        depth++;
      } else if (c == ')' || c == ']') {
        depth--;
      }
      if (inside && (quote != 0 || depth > 0)) {
        outline[i] = '#';
      }
    }
    return new String(outline);
  }
}
