package dev.treering.app.internal.cli;

/** Words for a command line that a user may paste. */
public final class ShellWords {
  private ShellWords() {}

  public static String quote(String word) {
    if (word.matches("[\\w@%+=:,./-]+")) {
      return word;
    }
    if (word.contains("'") && word.matches("[^\"$`\\\\!]*")) {
      return '"' + word + '"';
    }
    return "'" + word.replace("'", "'\\''") + "'";
  }
}
