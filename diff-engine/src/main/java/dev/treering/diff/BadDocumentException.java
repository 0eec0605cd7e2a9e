package dev.treering.diff;

/** Bytes that cannot be read as a document. The message has the cause and the position. */
public final class BadDocumentException extends TreeringException {
  private static final long serialVersionUID = 1L;

  /** The kind of fault. */
  public enum Problem {
    /** No bytes, or only whitespace. */
    EMPTY,
    /** The bytes end before the document does. */
    TRUNCATED,
    /** Not XML, and beyond repair. */
    ILL_FORMED,
    /** Past a limit on size, depth or entity expansion. */
    TOO_LARGE
  }

  private final Problem problem;
  private final int line;
  private final int column;

  /** Reports a fault of the document as a whole. */
  public BadDocumentException(Problem problem, String cause) {
    this(problem, cause, 0, 0);
  }

  /** Reports a fault at a position; lines and columns count from 1. */
  public BadDocumentException(Problem problem, String cause, int line, int column) {
    super(line > 0 ? cause + " at line " + line + ", column " + column : cause);
    this.problem = problem;
    this.line = line;
    this.column = column;
  }

  /** Returns the kind of fault. */
  public Problem problem() {
    return problem;
  }

  /** Returns the line of the fault, or 0 if it has none. */
  public int line() {
    return line;
  }

  /** Returns the column of the fault, or 0 if it has none. */
  public int column() {
    return column;
  }
}
