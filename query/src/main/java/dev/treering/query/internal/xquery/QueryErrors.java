package dev.treering.query.internal.xquery;

import dev.treering.query.QueryException;
import dev.treering.query.QueryException.Problem;
import dev.treering.query.internal.saxon.TrFunction;
import net.sf.saxon.expr.parser.XPathParser;
import net.sf.saxon.om.StructuredQName;
import net.sf.saxon.s9api.Location;
import net.sf.saxon.trans.XPathException;
import org.jspecify.annotations.Nullable;

/** Turns an error from Saxon into one line that says what is wrong and where. */
final class QueryErrors {
  private static final int MOST_CHARACTERS = 1000;

  private QueryErrors() {}

  static QueryException explain(XPathException error, boolean hasDocument) {
    String message = String.valueOf(error.getMessage());
    if (message.length() > MOST_CHARACTERS) {
      message = message.substring(0, MOST_CHARACTERS) + "...";
    }
    message = message.replaceAll("[\\s\\p{Cc}]+", " ").strip();
    StructuredQName code = error.getErrorCodeQName();
    if (TrFunction.name("missing").equals(code)) {
      return new QueryException(Problem.INVALID, message);
    }
    if (error instanceof XPathException.StackOverflow) {
      return new QueryException(Problem.LIMIT, "the query nests or recurses too deeply");
    }
    if (error.hasErrorCode("XPDY0002") && !hasDocument) {
      message = "there is no document to read; give a URL or a pattern, or use collection()";
    }
    return new QueryException(
        Problem.INVALID,
        "error in the query"
            + place(error.getLocator())
            + ": "
            + message
            + (code == null ? "" : " (" + code.getLocalPart() + ")"));
  }

  private static String place(@Nullable Location location) {
    if (location == null || location.getLineNumber() < 1) {
      return "";
    }
    int column = location.getColumnNumber();
    String near = location instanceof XPathParser.NestedLocation at ? at.getNearbyText() : null;
    return " at line "
        + location.getLineNumber()
        + (column > 0 ? ", column " + column : "")
        + (near == null || near.isBlank() ? "" : ", near \"" + near.strip() + "\"");
  }
}
