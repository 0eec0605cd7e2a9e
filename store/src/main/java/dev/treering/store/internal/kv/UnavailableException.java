package dev.treering.store.internal.kv;

import dev.treering.diff.TreeringException;

/** A part of a cluster cannot be reached now. The same request may succeed a moment later. */
public final class UnavailableException extends TreeringException {
  private static final long serialVersionUID = 1L;

  /** Reports which part, and why. */
  public UnavailableException(String message) {
    super(message);
  }
}
