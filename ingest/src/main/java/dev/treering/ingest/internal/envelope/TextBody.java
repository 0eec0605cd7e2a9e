package dev.treering.ingest.internal.envelope;

import dev.treering.ingest.internal.capture.Bodies;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A body that travelled as a JSON string, as bytes again.
 *
 * <p>Decoded text still declares the encoding it was served in. Encoding it back gives the site's
 * own bytes and a declaration that is true. If that would lose a character the body is UTF-8, and
 * the content type, which outranks a declaration, says so.
 */
record TextBody(byte[] bytes, @Nullable String contentType) {
  private static final int HEAD = 1024;
  private static final Pattern DECLARED =
      Pattern.compile(
          "(?:<\\?xml[^>]*encoding|<meta[^>]*charset)\\s*=\\s*[\"']?([\\w.:-]+)",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern PARAMETER =
      Pattern.compile("charset\\s*=\\s*\"?([\\w.:-]+)", Pattern.CASE_INSENSITIVE);

  static TextBody of(String text, @Nullable String contentType, @Nullable String decodedFrom) {
    byte[] binary = fromBase64(text);
    if (binary != null) {
      return new TextBody(binary, contentType);
    }
    String head = text.substring(0, Math.min(text.length(), HEAD));
    for (String name :
        Arrays.asList(decodedFrom, find(PARAMETER, contentType), find(DECLARED, head))) {
      Charset charset = charset(name);
      if (charset != null) {
        byte[] bytes = text.getBytes(charset);
        if (new String(bytes, charset).equals(text)) {
          return new TextBody(bytes, labelled(contentType, charset));
        }
      }
    }
    return new TextBody(
        text.getBytes(StandardCharsets.UTF_8), labelled(contentType, StandardCharsets.UTF_8));
  }

  /** No crawler flags base64, but every document has a {@code <} and base64 has none. */
  private static byte @Nullable [] fromBase64(String text) {
    if (text.indexOf('<') >= 0) {
      return null;
    }
    try {
      byte[] bytes = Base64.getDecoder().decode(text.replace("\n", "").replace("\r", ""));
      for (byte b : bytes) {
        if (b == '<') {
          return bytes;
        }
      }
      return Bodies.isGzip(bytes) ? bytes : null;
    } catch (IllegalArgumentException e) {
      return null;
    }
  }

  private static @Nullable String find(Pattern pattern, @Nullable String text) {
    Matcher match = pattern.matcher(text == null ? "" : text);
    return match.find() ? match.group(1) : null;
  }

  private static @Nullable Charset charset(@Nullable String name) {
    try {
      Charset charset = name == null ? null : Charset.forName(name);
      return charset != null && charset.canEncode() ? charset : null;
    } catch (IllegalArgumentException e) {
      return null;
    }
  }

  /** With no media type known, the neutral one leaves the body to say whether it is HTML. */
  private static String labelled(@Nullable String contentType, Charset charset) {
    String type = contentType == null ? "" : contentType.split(";", 2)[0].strip();
    return (type.isEmpty() ? "application/octet-stream" : type) + "; charset=" + charset.name();
  }
}
