package dev.treering.diff.internal.tree;

import dev.treering.diff.internal.tree.CharData.Context;
import java.nio.charset.StandardCharsets;
import org.jsoup.nodes.Entities;

/** Replaces character and entity references for {@link CharData}. */
final class References {
  private static final String[] PREDEFINED = {"lt;", "gt;", "amp;", "quot;", "apos;"};
  private static final String PREDEFINED_VALUES = "<>&\"'";
  private static final int CONTROL_PICTURES = 0x2400;

  private final CharData out;
  private final Dtd dtd;
  private final Faults faults;
  private final Expansion expansion;

  /** A high surrogate that a reference gave, and the position where its partner must stand. */
  private int highSurrogate;

  private int highSurrogateEnd = -1;

  References(CharData out, Dtd dtd, Faults faults, int documentLength) {
    this.out = out;
    this.dtd = dtd;
    this.faults = faults;
    this.expansion = new Expansion(documentLength, faults);
  }

  /** Appends what the ampersand at a position stands for, and returns the position after it. */
  int append(byte[] bytes, int at, Context context) {
    for (int i = 0; i < PREDEFINED.length; i++) {
      if (XmlChars.startsWith(bytes, at + 1, PREDEFINED[i])) {
        out.emit(PREDEFINED_VALUES.charAt(i), at);
        return at + 1 + PREDEFINED[i].length();
      }
    }
    int end =
        XmlChars.startsWith(bytes, at + 1, "#") ? character(bytes, at) : entity(bytes, at, context);
    if (end < 0) {
      faults.repair("a bare '&'", out.position(at));
      out.emit('&', at);
      return at + 1;
    }
    return end;
  }

  private int character(byte[] bytes, int at) {
    int radix = XmlChars.startsWith(bytes, at + 2, "x") ? 16 : 10;
    int digits = radix == 16 ? at + 3 : at + 2;
    int end = digits;
    int c = 0;
    for (; end < bytes.length && Character.digit(bytes[end], radix) >= 0; end++) {
      c = Math.min(c * radix + Character.digit(bytes[end], radix), Character.MAX_CODE_POINT + 1);
    }
    if (end == digits || !XmlChars.startsWith(bytes, end, ";")) {
      return -1;
    }
    if (XmlChars.isChar(c)) {
      out.emit(c, at);
    } else if (dtd.xml11() && c > 0 && c < 0x20) {
      // Legal in XML 1.1, but values must fit the XML 1.0 that deltas and alerts are written in.
      out.emit(CONTROL_PICTURES + c, at);
    } else {
      out.stray(c, at);
      joinSurrogates(c, at, end + 1);
    }
    return end + 1;
  }

  /** Some writers spell an emoji as two references, one for each UTF-16 unit. */
  private void joinSurrogates(int c, int at, int end) {
    if (c >= Character.MIN_HIGH_SURROGATE && c <= Character.MAX_HIGH_SURROGATE) {
      highSurrogate = c;
      highSurrogateEnd = end;
    } else if (at == highSurrogateEnd
        && c >= Character.MIN_LOW_SURROGATE
        && c <= Character.MAX_LOW_SURROGATE) {
      out.emit(Character.toCodePoint((char) highSurrogate, (char) c), at);
    }
  }

  private int entity(byte[] bytes, int at, Context context) {
    int nameEnd = XmlChars.skipName(bytes, at + 1);
    if (!XmlChars.startsWith(bytes, nameEnd, ";")) {
      return -1;
    }
    String name = new String(bytes, at + 1, nameEnd - at - 1, StandardCharsets.UTF_8);
    if (!XmlChars.isName(name)) {
      return -1;
    }
    Dtd.Entity entity = dtd.entities().get(name);
    String replacement = entity == null ? null : entity.replacement();
    if (replacement != null) {
      expansion.enter(name, replacement.length(), out.position(at));
      out.appendEntity(replacement.getBytes(StandardCharsets.UTF_8), at, context);
      expansion.leave();
    } else if (entity != null && (!entity.parsed() || context == Context.ATTRIBUTE)) {
      throw faults.illFormed(
          "the external entity &" + Faults.quote(name) + "; is not allowed here", out.position(at));
    } else if (entity != null || dtd.incomplete()) {
      out.appendUnresolved(bytes, at, nameEnd + 1);
    } else {
      undefined(name, at);
    }
    return nameEnd + 1;
  }

  /** Reads HTML's entities as feed readers do, and any other as the text it is written as. */
  private void undefined(String name, int at) {
    faults.repair("the entity &" + Faults.quote(name) + "; is not defined", out.position(at));
    String known = Entities.getByName(name);
    (known.isEmpty() ? '&' + name + ';' : known).codePoints().forEach(c -> out.emit(c, at));
  }
}
