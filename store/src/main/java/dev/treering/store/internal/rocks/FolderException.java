package dev.treering.store.internal.rocks;

import dev.treering.diff.TreeringException;

/** A folder cannot be opened as a warehouse. */
public final class FolderException extends TreeringException {
  private static final long serialVersionUID = 1L;

  /** Why not. A damaged folder has an exception of its own. */
  public enum Problem {
    /** There is no warehouse there, and none was to be made. */
    MISSING,
    /** The folder holds something else. */
    FOREIGN,
    /** Another writer has it open. */
    IN_USE,
    /** A later release wrote it. */
    TOO_NEW,
    /** Its format is older than any that this release reads. */
    TOO_OLD
  }

  private final Problem problem;

  FolderException(Problem problem, String message) {
    super(message);
    this.problem = problem;
  }

  /** Returns why the folder cannot be opened. */
  public Problem problem() {
    return problem;
  }
}
