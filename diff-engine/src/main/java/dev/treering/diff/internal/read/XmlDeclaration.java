package dev.treering.diff.internal.read;

import dev.treering.diff.internal.tree.Faults;
import dev.treering.diff.internal.tree.XmlChars;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The byte-order mark and the XML declaration, either of which may be missing.
 *
 * @param end the position after both
 * @param xml11 whether the version is 1.1
 * @param standalone whether the document says that it needs no external declarations
 */
record XmlDeclaration(int end, boolean xml11, boolean standalone) {
  private static final Pattern GRAMMAR =
      Pattern.compile(
          ("<\\?xml_+version_*=_*(['\"])(?<version>1\\.[0-9]+)\\1"
                  + "(?:_+encoding_*=_*(['\"])[A-Za-z][A-Za-z0-9.\\x5F-]*\\3)?"
                  + "(?:_+standalone_*=_*(['\"])(?<standalone>yes|no)\\4)?_*\\?>")
              .replace("_", "[ \\t\\r\\n]"));

  static XmlDeclaration read(byte[] text, Faults faults) {
    int first = isMark(text, 0) ? 3 : 0;
    int start = first;
    while (start < text.length && (isMark(text, start) || (text[start] & 0xFF) <= ' ')) {
      start += isMark(text, start) ? 3 : 1;
    }
    boolean declared =
        XmlChars.startsWith(text, start, "<?xml")
            && XmlChars.skipName(text, start + 2) == start + "<?xml".length();
    if (start > (declared ? first : XmlChars.skipSpace(text, first))) {
      faults.repair("something stands before the start of the document", first);
    }
    if (!declared) {
      return new XmlDeclaration(start, false, false);
    }
    int close = XmlChars.indexOf(text, start, "?>");
    if (close < 0) {
      throw faults.truncated("the XML declaration");
    }
    Matcher parts =
        GRAMMAR.matcher(new String(text, start, close + 2 - start, StandardCharsets.ISO_8859_1));
    if (!parts.matches()) {
      if (XmlChars.indexOf(text, start, ">") <= close) {
        throw faults.illFormed("the XML declaration does not end with '?>'", start);
      }
      faults.repair("the XML declaration is malformed", start);
      return new XmlDeclaration(close + 2, false, false);
    }
    return new XmlDeclaration(
        close + 2, "1.1".equals(parts.group("version")), "yes".equals(parts.group("standalone")));
  }

  private static boolean isMark(byte[] text, int at) {
    return at + 2 < text.length
        && text[at] == (byte) 0xEF
        && text[at + 1] == (byte) 0xBB
        && text[at + 2] == (byte) 0xBF;
  }
}
