package dev.treering.query.internal.past;

import dev.treering.diff.TreeringException;

/** There is no content for a URL, a version number or a time. */
public final class NotFoundException extends TreeringException {
  private static final long serialVersionUID = 1L;

  /** What is missing. */
  public enum Problem {
    /** Nothing is stored under the URL. */
    UNKNOWN_URL,
    /** The log has no such number. */
    UNKNOWN_VERSION,
    /** The time is before the first version. */
    TOO_EARLY,
    /** The page was gone then. */
    GONE
  }

  private final Problem problem;

  NotFoundException(Problem problem, String message) {
    super(message);
    this.problem = problem;
  }

  /** Returns what is missing. */
  public Problem problem() {
    return problem;
  }
}
