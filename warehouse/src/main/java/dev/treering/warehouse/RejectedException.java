package dev.treering.warehouse;

import dev.treering.diff.TreeringException;

/** A crawl was set aside, with its bytes, instead of becoming a version. The message says why. */
public final class RejectedException extends TreeringException {
  private static final long serialVersionUID = 1L;

  RejectedException(String url, String cause) {
    super(url + " was set aside: " + cause);
  }
}
