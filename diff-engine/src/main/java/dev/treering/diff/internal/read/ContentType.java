package dev.treering.diff.internal.read;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The two things that a reader wants from a Content-Type header.
 *
 * @param mediaType in lower case; empty if there was no header
 * @param charset the label in the charset parameter, in lower case
 */
record ContentType(String mediaType, @Nullable String charset) {
  static ContentType parse(@Nullable String header) {
    if (header == null) {
      return new ContentType("", null);
    }
    String[] parts = header.toLowerCase(Locale.ROOT).split(";", -1);
    String charset = null;
    for (int i = 1; i < parts.length && charset == null; i++) {
      int equals = parts[i].indexOf('=');
      if (equals > 0 && parts[i].substring(0, equals).strip().equals("charset")) {
        String label = parts[i].substring(equals + 1).replace('"', ' ').replace('\'', ' ').strip();
        charset = label.isEmpty() ? null : label;
      }
    }
    return new ContentType(parts[0].strip(), charset);
  }

  boolean isHtml() {
    return mediaType.equals("text/html");
  }

  boolean isXml() {
    return mediaType.endsWith("/xml") || mediaType.endsWith("+xml");
  }
}
