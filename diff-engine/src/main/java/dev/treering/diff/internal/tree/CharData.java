package dev.treering.diff.internal.tree;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Turns the spelling of a text, comment or attribute value into its value: references are replaced,
 * CDATA sections opened and line ends normalised. A value with none of those is not copied.
 *
 * <p>Each call replaces the result of the one before.
 */
public final class CharData {
  /** Where characters stand, which decides which of them are special. */
  enum Context {
    CONTENT("<&]"),
    ATTRIBUTE("<&\t\n"),
    LITERAL("");

    @SuppressWarnings("ImmutableEnumChecker") // Never written after construction.
    private final boolean[] special = new boolean[256];

    Context(String markup) {
      for (int c = 0; c < 0x20; c++) {
        special[c] = c != '\n' && c != '\t';
      }
      // The lead byte of U+FFFE and U+FFFF.
      special[0xEF] = true;
      for (int i = 0; i < markup.length(); i++) {
        special[markup.charAt(i)] = true;
      }
    }

    int skipPlain(byte[] bytes, int from, int to) {
      boolean[] stops = special;
      int at = from;
      while (at < to && !stops[bytes[at] & 0xFF]) {
        at++;
      }
      return at;
    }
  }

  private final byte[] text;
  private final Faults faults;
  private final References references;
  private final ByteSink decoded = new ByteSink(0);
  private @Nullable IntList origins;
  private byte[] value;
  private int valueFrom;
  private int valueTo;
  private int unresolved;

  /** Where the outermost reference being expanded stands in the text, or -1. */
  private int referenceAt = -1;

  /** Decodes pieces of one text. */
  public CharData(byte[] text, Dtd dtd, Faults faults) {
    this.text = text;
    this.faults = faults;
    this.references = new References(this, dtd, faults, text.length);
    this.value = text;
  }

  /** Decodes content up to the next tag, comment or instruction, and returns where that is. */
  public int content(int from) {
    return decode(from, text.length, Context.CONTENT);
  }

  /** Decodes an attribute value, given without its quotes. */
  public void attribute(int from, int to) {
    decode(from, to, Context.ATTRIBUTE);
  }

  /** Decodes the inside of a comment or instruction. */
  public void literal(int from, int to) {
    decode(from, to, Context.LITERAL);
  }

  /** Returns the value's length in bytes. */
  public int length() {
    return valueTo - valueFrom;
  }

  /** Returns whether the value is empty or all whitespace. */
  public boolean isBlank() {
    for (int at = valueFrom; at < valueTo; at++) {
      if (!XmlChars.isSpace(value[at])) {
        return false;
      }
    }
    return true;
  }

  /** Returns the hash of the value. A reference that stays one differs from its escaped text. */
  public long hash() {
    return Checksum.of(value, valueFrom, valueTo) + unresolved;
  }

  /** Returns the hash of the value without the whitespace around it. */
  public long trimmedHash() {
    int from = valueFrom;
    int to = valueTo;
    while (from < to && XmlChars.isSpace(value[from])) {
      from++;
    }
    while (from < to && XmlChars.isSpace(value[to - 1])) {
      to--;
    }
    return Checksum.of(value, from, to);
  }

  /** Returns one byte of the value. */
  public byte byteAt(int index) {
    return value[valueFrom + index];
  }

  /** Returns the value. */
  public String string() {
    return new String(value, valueFrom, length(), StandardCharsets.UTF_8);
  }

  /** Asks that later calls remember what {@link #origin} needs. */
  public void trackOrigins() {
    origins = new IntList();
  }

  /** Returns where a byte of the value, or the value's end, is spelled in the text. */
  public int origin(int index) {
    return value == text || origins == null ? valueFrom + index : origins.get(index);
  }

  private int decode(int from, int to, Context context) {
    unresolved = 0;
    int stop = context.skipPlain(text, from, to);
    if (stop == to || (context == Context.CONTENT && startsMarkup(text, stop))) {
      value = text;
      valueFrom = from;
      valueTo = stop;
      return stop;
    }
    decoded.clear();
    if (origins != null) {
      origins.clear();
    }
    copy(text, from, stop);
    int end = append(text, stop, to, context);
    if (origins != null) {
      origins.add(end);
    }
    value = decoded.buffer();
    valueFrom = 0;
    valueTo = decoded.size();
    return end;
  }

  private static boolean startsMarkup(byte[] bytes, int at) {
    return bytes[at] == '<' && !XmlChars.startsWith(bytes, at + 1, "![CDATA[");
  }

  private int append(byte[] bytes, int from, int to, Context context) {
    int at = from;
    while (true) {
      int stop = context.skipPlain(bytes, at, to);
      copy(bytes, at, stop);
      if (stop == to || (context == Context.CONTENT && startsMarkup(bytes, stop))) {
        return stop;
      }
      at = appendSpecial(bytes, stop, to, context);
    }
  }

  private int appendSpecial(byte[] bytes, int at, int to, Context context) {
    switch (bytes[at]) {
      case '&' -> {
        return references.append(bytes, at, context);
      }
      case '<' -> {
        if (context == Context.ATTRIBUTE) {
          throw faults.illFormed("'<' in an attribute value", position(at));
        }
        return appendCdata(bytes, at);
      }
      case ']' -> {
        if (XmlChars.startsWith(bytes, at, "]]>")) {
          faults.repair("']]>' outside a CDATA section", position(at));
        }
        emit(']', at);
      }
      case '\r', '\n', '\t' -> {
        // Only the document's own line ends are normalised: one in an entity came from a reference.
        boolean lineEnd = bytes[at] == '\r' && bytes == text;
        emit(context == Context.ATTRIBUTE ? ' ' : lineEnd ? '\n' : bytes[at], at);
        return lineEnd && at + 1 < to && bytes[at + 1] == '\n' ? at + 2 : at + 1;
      }
      case (byte) 0xEF -> {
        if (bytes[at + 1] == (byte) 0xBF && (bytes[at + 2] & 0xFE) == 0xBE) {
          stray(0xFFC0 | (bytes[at + 2] & 0x3F), at);
        } else {
          copy(bytes, at, at + 3);
        }
        return at + 3;
      }
      default -> stray(bytes[at], at);
    }
    return at + 1;
  }

  private int appendCdata(byte[] bytes, int at) {
    int from = at + "<![CDATA[".length();
    int to = XmlChars.indexOf(bytes, from, "]]>");
    if (to < 0) {
      throw faults.truncated("a CDATA section");
    }
    append(bytes, from, to, Context.LITERAL);
    return to + "]]>".length();
  }

  /** Appends an entity's replacement text, for the reference at a position. */
  void appendEntity(byte[] replacement, int at, Context context) {
    int outer = referenceAt;
    referenceAt = position(at);
    if (append(replacement, 0, replacement.length, context) < replacement.length) {
      throw faults.illFormed("an entity's markup is not allowed here", referenceAt);
    }
    referenceAt = outer;
  }

  /** Appends a reference as it is written, because its entity is never read. */
  void appendUnresolved(byte[] bytes, int from, int to) {
    copy(bytes, from, to);
    unresolved++;
  }

  /** Leaves out a character that XML forbids; those that break a line become a space. */
  void stray(int c, int at) {
    faults.repair(String.format("the character U+%04X is not allowed", c), position(at));
    if (c == 0x0B || c == 0x0C) {
      emit(' ', at);
    }
  }

  /** Appends one character, spelled at a position. */
  void emit(int codePoint, int at) {
    if (codePoint < 0x80) {
      decoded.write(codePoint);
    } else {
      decoded.write(Character.toString(codePoint));
    }
    while (origins != null && origins.size() < decoded.size()) {
      origins.add(position(at));
    }
  }

  /** Returns the place in the document to blame for a place in the bytes being decoded. */
  int position(int at) {
    return referenceAt >= 0 ? referenceAt : at;
  }

  private void copy(byte[] bytes, int from, int to) {
    decoded.write(bytes, from, to);
    if (origins != null) {
      for (int at = from; at < to; at++) {
        origins.add(position(at));
      }
    }
  }
}
