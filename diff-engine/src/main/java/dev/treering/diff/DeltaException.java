package dev.treering.diff;

/** A delta is damaged, or does not belong to the document or the delta it was used with. */
public final class DeltaException extends TreeringException {
  private static final long serialVersionUID = 1L;

  /** Reports what is wrong with the delta. */
  public DeltaException(String message) {
    super(message);
  }
}
