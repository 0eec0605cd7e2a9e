package dev.treering.diff;

import java.util.Arrays;
import java.util.Locale;

/** The ways to write a comparison. All are UTF-8. */
public enum Format {
  /** A compact listing for people. */
  TEXT("text/plain"),
  /** The delta's XML form, which rebuilds either version from the other byte for byte. */
  DELTA("application/xml"),
  /** The list of {@link Change}s. */
  JSON("application/json"),
  /** XUpdate modifications. */
  XUPDATE("application/xml"),
  /** RFC 5261 operations in an RFC 7351 document. */
  PATCH("application/xml-patch+xml"),
  /** The new version with the changes marked in it. */
  MERGED("application/xml"),
  /** One self-contained web page. */
  HTML("text/html");

  private final String mediaType;

  Format(String mediaType) {
    this.mediaType = mediaType;
  }

  /**
   * Returns the format with a label, in any case.
   *
   * @throws TreeringException if there is none
   */
  public static Format parse(String label) {
    for (Format format : values()) {
      if (format.label().equalsIgnoreCase(label)) {
        return format;
      }
    }
    String known = String.join(", ", Arrays.stream(values()).map(Format::label).toList());
    throw new TreeringException("unknown format '" + label + "'; the formats are " + known);
  }

  /** Returns the name used on the command line and over HTTP. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the media type, without a charset. */
  public String mediaType() {
    return mediaType;
  }
}
