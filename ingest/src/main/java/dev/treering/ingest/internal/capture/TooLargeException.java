package dev.treering.ingest.internal.capture;

import dev.treering.diff.TreeringException;

/** A body over its limit. Whoever set the limit knows which option raises it. */
public final class TooLargeException extends TreeringException {
  private static final long serialVersionUID = 1L;

  TooLargeException(String message) {
    super(message);
  }
}
