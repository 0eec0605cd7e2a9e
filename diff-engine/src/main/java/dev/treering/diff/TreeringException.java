package dev.treering.diff;

import org.jspecify.annotations.Nullable;

/** Trouble that a user can act on. The message is one line that names the cause. */
public class TreeringException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Reports trouble in one line. */
  public TreeringException(String message) {
    super(message);
  }

  /** Reports trouble in one line, and keeps the failure behind it. */
  public TreeringException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
