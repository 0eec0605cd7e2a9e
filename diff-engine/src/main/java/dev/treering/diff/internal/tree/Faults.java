package dev.treering.diff.internal.tree;

import dev.treering.diff.BadDocumentException;
import dev.treering.diff.BadDocumentException.Problem;

/** Decides what a fault in a text costs, a repair or a refusal, and says where it is. */
public final class Faults {
  private final byte[] text;
  private final boolean strict;
  private boolean repaired;

  /** Judges faults in one text; when strict, nothing is repaired. */
  public Faults(byte[] text, boolean strict) {
    this.text = text;
    this.strict = strict;
  }

  /** Notes a fault that feed readers forgive, or refuses it when strict. */
  public void repair(String cause, int at) {
    if (strict) {
      throw illFormed(cause, at);
    }
    repaired = true;
  }

  /** Returns whether anything was repaired. */
  public boolean repaired() {
    return repaired;
  }

  /** Returns whether repairs are refused. */
  public boolean strict() {
    return strict;
  }

  /** Returns the error for a fault beyond repair. */
  public BadDocumentException illFormed(String cause, int at) {
    return error(Problem.ILL_FORMED, "not well-formed: " + cause, at);
  }

  /** Returns the error for a text that ends inside something. */
  public BadDocumentException truncated(String inside) {
    return error(Problem.TRUNCATED, "truncated: the document ends inside " + inside, text.length);
  }

  /** Returns the error for a limit that was passed. */
  public BadDocumentException tooLarge(String cause, int at) {
    return error(Problem.TOO_LARGE, cause, at);
  }

  /** Shortens a piece of the document for a one-line message. */
  public static String quote(String piece) {
    return piece.length() <= 60 ? piece : piece.substring(0, piece.offsetByCodePoints(0, 28)) + "…";
  }

  private BadDocumentException error(Problem problem, String message, int at) {
    int line = 1;
    int column = 1;
    for (int i = 0; i < Math.min(at, text.length); i++) {
      if (Lines.endsLine(text, i)) {
        line++;
        column = 1;
      } else if ((text[i] & 0xC0) != 0x80) {
        column++;
      }
    }
    return new BadDocumentException(problem, message, line, column);
  }
}
