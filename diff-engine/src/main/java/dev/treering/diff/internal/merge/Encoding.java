package dev.treering.diff.internal.merge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a version is saved. The parts must agree, so they are merged as one.
 *
 * @param head the byte order mark and the XML declaration, if any
 */
record Encoding(String charset, String head) {
  private static final Pattern HEAD = Pattern.compile("\uFEFF?(\\s*+<\\?xml\\s[^>]*+>)?");

  static Encoding of(String text, String charset) {
    return new Encoding(charset, text.substring(0, headLength(text)));
  }

  static int headLength(String text) {
    Matcher head = HEAD.matcher(text);
    return head.lookingAt() ? head.end() : 0;
  }

  /** Saves the head and a body. If this charset lacks one of their characters, UTF-8 is used. */
  byte[] save(String body) {
    Charset known = Charset.forName(charset);
    if (known.equals(UTF_8) || known.newEncoder().canEncode(body)) {
      return (head + body).getBytes(known);
    }
    // The mark outranks any label, including one in an HTML meta element.
    String relabelled = head.replaceFirst("(encoding\\s*=\\s*[\"'])[^\"']*", "$1UTF-8");
    return ((relabelled.equals(head) ? "\uFEFF" : "") + relabelled + body).getBytes(UTF_8);
  }
}
