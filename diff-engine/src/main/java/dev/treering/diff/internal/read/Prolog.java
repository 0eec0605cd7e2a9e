package dev.treering.diff.internal.read;

import dev.treering.diff.internal.tree.Dtd;
import dev.treering.diff.internal.tree.Faults;
import dev.treering.diff.internal.tree.XmlChars;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/**
 * What stands before the root element, comments and instructions aside.
 *
 * @param bodyStart the position after the byte-order mark and the XML declaration
 * @param doctypeStart where the DOCTYPE starts, or -1
 * @param doctypeEnd the position after the DOCTYPE, or -1
 * @param dtd what the declaration and the DOCTYPE say
 */
record Prolog(int bodyStart, int doctypeStart, int doctypeEnd, Dtd dtd) {
  private static final String DOCTYPE = "<!DOCTYPE";

  static Prolog read(byte[] text, Faults faults) {
    XmlDeclaration declaration = XmlDeclaration.read(text, faults);
    int start = skipMisc(text, declaration.end());
    if (!isDoctype(text, start)) {
      Dtd none = declaration.xml11() ? new Dtd(Map.of(), Map.of(), false, true) : Dtd.NONE;
      return new Prolog(declaration.end(), -1, -1, none);
    }
    if (!XmlChars.startsWith(text, start, DOCTYPE)) {
      faults.repair("DOCTYPE is not in capitals", start);
    }
    boolean subset = false;
    boolean inSubset = false;
    boolean unread = false;
    int at = start + DOCTYPE.length();
    while (at >= 0 && at < text.length && (inSubset || text[at] != '>')) {
      byte c = text[at];
      subset |= c == '[';
      inSubset = c == '[' || (inSubset && c != ']');
      // A literal outside the subset names an external DTD.
      unread |= inSubset ? c == '%' && !XmlChars.isSpace(peek(text, at + 1)) : isQuote(c);
      at = isQuote(c) ? XmlChars.after(text, at + 1, c == '"' ? "\"" : "'") : skipToken(text, at);
    }
    if (at < 0 || at == text.length) {
      throw faults.truncated("the DOCTYPE");
    }
    Dtd dtd = new Dtd(Map.of(), Map.of(), unread && !declaration.standalone(), declaration.xml11());
    if (subset || faults.strict()) {
      dtd = DtdReader.read(text, start, at + 1, dtd, faults);
    } else if (!isPlainDoctype(new String(text, start, at - start, StandardCharsets.ISO_8859_1))) {
      faults.repair("the DOCTYPE is malformed", start);
    }
    return new Prolog(declaration.end(), start, at + 1, dtd);
  }

  /** Checks a DOCTYPE that has no subset, which is not worth starting Woodstox for. */
  private static boolean isPlainDoctype(String doctype) {
    String literal = "\\s+(\"[^\"]*\"|'[^']*')";
    return doctype.matches("\\S+\\s+[^\\s\"']+(\\s+(SYSTEM|PUBLIC_)_)?\\s*".replace("_", literal));
  }

  private static boolean isDoctype(byte[] text, int at) {
    return text.length - at >= DOCTYPE.length()
        && new String(text, at, DOCTYPE.length(), StandardCharsets.ISO_8859_1)
            .equalsIgnoreCase(DOCTYPE);
  }

  private static int skipMisc(byte[] text, int from) {
    int at = XmlChars.skipSpace(text, from);
    for (int next = skipToken(text, at); next > at + 1; next = skipToken(text, at)) {
      at = XmlChars.skipSpace(text, next);
    }
    return at;
  }

  /** Passes over a comment, an instruction or one byte; -1 if it never ends. */
  private static int skipToken(byte[] text, int at) {
    if (XmlChars.startsWith(text, at, "<!--")) {
      return XmlChars.after(text, at + "<!--".length(), "-->");
    }
    return XmlChars.startsWith(text, at, "<?") ? XmlChars.after(text, at + 2, "?>") : at + 1;
  }

  private static boolean isQuote(byte c) {
    return c == '"' || c == '\'';
  }

  private static int peek(byte[] text, int at) {
    return at < text.length ? text[at] : -1;
  }
}
