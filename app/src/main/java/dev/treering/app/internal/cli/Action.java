package dev.treering.app.internal.cli;

import java.io.IOException;

/**
 * A command: a class with picocli's annotations, whose {@code footer} holds its examples. Whatever
 * it throws becomes one line on stderr and exit code {@link #TROUBLE}.
 */
public interface Action {
  int SUCCESS = 0;

  /** The command worked and found something: changes, conflicts, bad versions or damage. */
  int FOUND = 1;

  int TROUBLE = 2;

  /** Does the work and returns the exit code. */
  int run(Console console) throws IOException, InterruptedException;
}
