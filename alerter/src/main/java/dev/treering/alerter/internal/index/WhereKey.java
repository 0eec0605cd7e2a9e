package dev.treering.alerter.internal.index;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A string test without which a {@code where} cannot hold: {@code X = 'v'}, {@code X eq 'v'} or
 * {@code contains(X, 'v')}, alone or joined to the rest by {@code and}. X is {@code .}, {@code
 * $new} or {@code $old}, or plain names below one of them.
 *
 * <p>It is read from the text, so that a restart compiles no XPath. Whatever is in doubt gives no
 * key, which costs time and never an alert.
 *
 * @param old whether the test is on {@code $old}
 * @param names the steps down to the value; the last may be an {@code @name}
 * @param infix whether the value contains the literal, rather than equals it
 * @param literal the string
 */
record WhereKey(boolean old, List<String> names, boolean infix, String literal) {
  private static final String NAME = "[\\p{L}_][\\p{L}\\d_.-]*+";
  private static final String SUBJECT =
      "(?<subject>(?:\\.|\\$new|\\$old|@?" + NAME + ")(?:/@?" + NAME + "){0,6})";
  private static final String LITERAL = "(?<literal>'[^']*+'|\"[^\"]*+\")";
  private static final Pattern EQUALS = Pattern.compile(SUBJECT + "(?:\\s*=|\\s+eq)\\s*" + LITERAL);
  private static final Pattern CONTAINS =
      Pattern.compile("contains\\(\\s*" + SUBJECT + "\\s*,\\s*" + LITERAL + "\\s*\\)");

  /** What binds more loosely than {@code and}, or could hide a quote or a bracket. */
  private static final Pattern LOOSER =
      Pattern.compile(",|\\{|(?<![a-zA-Z])(or|if|for|let|some|every)(?![a-zA-Z])");

  private static final Pattern AND = Pattern.compile("(?<=['\")\\]\\d])\\s+and\\s+");

  /** Returns the best key, an equality before an infix, or null if there is none. */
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
    WhereKey equality = first(conjuncts, EQUALS, false);
    return equality != null ? equality : first(conjuncts, CONTAINS, true);
  }

  private static @Nullable WhereKey first(List<String> conjuncts, Pattern form, boolean infix) {
    for (String conjunct : conjuncts) {
      Matcher test = form.matcher(conjunct);
      if (!test.matches()) {
        continue;
      }
      String quoted = test.group("literal");
      String literal = States.withoutSpace(quoted.substring(1, quoted.length() - 1));
      List<String> names = List.of(test.group("subject").split("/", -1));
      String from = names.get(0);
      int skipped = from.equals(".") || from.startsWith("$") ? 1 : 0;
      if (!literal.isEmpty()) {
        return new WhereKey(
            from.equals("$old"), names.subList(skipped, names.size()), infix, literal);
      }
    }
    return null;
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
