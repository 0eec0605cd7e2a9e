package dev.treering.diff.internal.merge;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Sees through the references in spelled text, so that respelling is not taken for an edit. */
final class Spelling {
  private static final Pattern REFERENCE =
      Pattern.compile("&(?:#0*([0-9]{1,7})|#x0*([0-9a-fA-F]{1,6})|(lt|gt|amp|quot|apos));");

  private Spelling() {}

  /** Replaces character references and the predefined entities, and leaves any others. */
  static String meaning(String spelled) {
    return spelled.indexOf('&') < 0
        ? spelled
        : REFERENCE.matcher(spelled).replaceAll(match -> Matcher.quoteReplacement(resolve(match)));
  }

  private static String resolve(MatchResult reference) {
    if (reference.group(3) != null) {
      return switch (reference.group(3)) {
        case "lt" -> "<";
        case "gt" -> ">";
        case "amp" -> "&";
        case "quot" -> "\"";
        default -> "'";
      };
    }
    int code =
        reference.group(1) != null
            ? Integer.parseInt(reference.group(1))
            : Integer.parseInt(reference.group(2), 16);
    return Character.isValidCodePoint(code) ? Character.toString(code) : reference.group();
  }
}
