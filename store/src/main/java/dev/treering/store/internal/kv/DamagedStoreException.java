package dev.treering.store.internal.kv;

import dev.treering.diff.TreeringException;
import org.jspecify.annotations.Nullable;

/** Stored bytes are not what was written. */
public final class DamagedStoreException extends TreeringException {
  private static final long serialVersionUID = 1L;

  private final String detail;

  /** Reports what is damaged. */
  public DamagedStoreException(String detail) {
    this(detail, null);
  }

  /** Reports what is damaged, and keeps the failure that showed it. */
  public DamagedStoreException(String detail, @Nullable Throwable cause) {
    super("the data folder is damaged: " + detail, cause);
    this.detail = detail;
  }

  /** Returns what is damaged, without the words that every such message starts with. */
  public String detail() {
    return detail;
  }
}
