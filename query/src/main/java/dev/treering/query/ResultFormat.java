package dev.treering.query;

import java.util.Locale;

/** How a query's results are written. All of them are UTF-8. */
public enum ResultFormat {
  /** One result a line; a line break inside a result is escaped. */
  TEXT("text/plain"),
  /** Each result exactly as it is, followed by a line break. */
  RAW("text/plain"),
  /** One document, whose root is {@code results}. */
  XML("application/xml"),
  /** JSON Lines: one value a line. */
  JSON("application/jsonl"),
  /** RFC 4180 rows, none of whose cells a spreadsheet takes for a formula. */
  CSV("text/csv");

  private final String mediaType;

  ResultFormat(String mediaType) {
    this.mediaType = mediaType;
  }

  /** The format with this name, in any case. */
  public static ResultFormat parse(String label) {
    for (ResultFormat format : values()) {
      if (format.label().equalsIgnoreCase(label)) {
        return format;
      }
    }
    throw new QueryException(
        QueryException.Problem.INVALID,
        "unknown format '" + label + "': use text, raw, xml, json or csv");
  }

  /** The name that commands and routes use. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The media type, without a charset. */
  public String mediaType() {
    return mediaType;
  }
}
