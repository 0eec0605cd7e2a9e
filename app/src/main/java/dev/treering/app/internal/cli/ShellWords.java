package dev.treering.app.internal.cli;

/** Words for a command line that a user may paste. */
public final class ShellWords {
  private ShellWords() {}

  public static String quote(String word) {
    return word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
