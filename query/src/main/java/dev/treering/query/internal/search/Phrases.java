package dev.treering.query.internal.search;

import dev.treering.query.QueryException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a search asks for: phrases that must all be there. A lone word is a phrase of one, and
 * something like {@code 4.97} or {@code e-mail} is the phrase of its parts.
 */
record Phrases(List<List<String>> phrases) {
  private static final Pattern PART =
      Pattern.compile(
          "[\"\u201c\u201e]([^\"\u201c\u201d]*+)[\"\u201c\u201d]?|([^\\h\\v\"\u201c\u201e]++)");
  private static final int MOST_WORDS = 256;
  private static final int CONTEXT = 60;

  static Phrases parse(String text) {
    List<List<String>> phrases = new ArrayList<>();
    int count = 0;
    for (Matcher part = PART.matcher(text); part.find(); ) {
      List<String> words = Words.of(part.group(part.group(1) == null ? 2 : 1));
      count += words.size();
      if (!words.isEmpty()) {
        phrases.add(words);
      }
    }
    if (count == 0 || count > MOST_WORDS) {
      throw new QueryException(
          QueryException.Problem.INVALID,
          count == 0
              ? "nothing to search for: a word is made of letters or digits"
              : "a search takes at most " + MOST_WORDS + " words");
    }
    return new Phrases(phrases);
  }

  /** The text around the first place where a phrase stands, on one line. */
  String snippet(String text) {
    List<String> seen = new ArrayList<>();
    List<Integer> starts = new ArrayList<>();
    for (Words words = new Words(text); words.next(); ) {
      seen.add(words.word());
      starts.add(words.start());
      for (List<String> phrase : phrases) {
        int first = seen.size() - phrase.size();
        if (first >= 0 && seen.subList(first, seen.size()).equals(phrase)) {
          return around(text, starts.get(first), words.end());
        }
      }
    }
    return around(text, 0, 0);
  }

  private static String around(String text, int start, int end) {
    int from = Math.max(0, start - CONTEXT);
    int to = Math.min(text.length(), Math.min(end, start + 10 * CONTEXT) + CONTEXT);
    // Cut at a space where there is one, and never inside a surrogate pair.
    int space = text.indexOf(' ', from);
    if (from > 0 && space >= 0 && space < start) {
      from = space;
    }
    space = text.lastIndexOf(' ', to);
    if (to < text.length() && space >= end) {
      to = space;
    }
    from += Character.isLowSurrogate(text.charAt(from)) ? 1 : 0;
    to -= Character.isHighSurrogate(text.charAt(to - 1)) ? 1 : 0;
    return (text.substring(0, from).isBlank() ? "" : "…")
        + text.substring(from, to).replaceAll("\\s+", " ").strip()
        + (text.substring(to).isBlank() ? "" : "…");
  }
}
