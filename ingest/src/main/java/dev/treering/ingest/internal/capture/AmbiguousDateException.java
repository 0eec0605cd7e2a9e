package dev.treering.ingest.internal.capture;

import dev.treering.diff.TreeringException;

/** A date whose day and month could be either way round. */
public final class AmbiguousDateException extends TreeringException {
  private static final long serialVersionUID = 1L;

  AmbiguousDateException(String date) {
    super("'" + date + "' is ambiguous: its day and month could be read more than one way");
  }
}
