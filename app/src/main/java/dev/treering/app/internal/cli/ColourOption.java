package dev.treering.app.internal.cli;

import picocli.CommandLine.Option;

/** The option of the commands that print a diff. */
public final class ColourOption {
  private enum When {
    AUTO,
    ALWAYS,
    NEVER
  }

  @Option(
      names = {"--color", "--colour"},
      paramLabel = "WHEN",
      description = "auto (default), always or never.")
  private When when = When.AUTO;

  /** Whether to colour, given what {@code auto} would choose. */
  public boolean isOn(boolean automatic) {
    return when == When.AUTO ? automatic : when == When.ALWAYS;
  }
}
