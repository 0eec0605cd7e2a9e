package dev.treering.store.internal.rocks;

import dev.treering.diff.TreeringException;

/** A folder cannot be opened or used as a warehouse. */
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
    /** Its disk is full, or refuses to be read or written. */
    UNAVAILABLE,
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

  FolderException(Problem problem, String message, Throwable cause) {
    super(message, cause);
    this.problem = problem;
  }

  /** Returns what stands in the way. */
  public Problem problem() {
    return problem;
  }
}
