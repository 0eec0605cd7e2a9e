package dev.treering.diff.internal.tree;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where the parts of a start tag are. Each {@link #read} replaces the one before. */
public final class StartTag {
  private static final int FIELDS = 4;

  private final byte[] text;
  private final Faults faults;

  /** For each attribute, where its name and its value start and end. */
  private int[] ranges = new int[4 * FIELDS];

  private int count;
  private int start;
  private int nameEnd;
  private int end;
  private boolean empty;
  private boolean reserved;

  /** Reads tags of one text. */
  public StartTag(byte[] text, Faults faults) {
    this.text = text;
    this.faults = faults;
  }

  /** Reads the tag whose {@code <} is at a position. */
  public StartTag read(int from) {
    start = from;
    count = 0;
    reserved = false;
    nameEnd = name(from + 1, "a name after '<'");
    for (int at = nameEnd; ; ) {
      int next = XmlChars.skipSpace(text, at);
      empty = peek(next) == '/';
      if (empty || text[next] == '>') {
        end = empty ? expect(next + 1, '>') : next + 1;
        return this;
      }
      if (next == at) {
        throw faults.illFormed("expected a space, '>' or '/>'", at);
      }
      at = attribute(next);
    }
  }

  private int attribute(int from) {
    int to = name(from, "an attribute's name, '>' or '/>'");
    int quoteAt = XmlChars.skipSpace(text, expect(XmlChars.skipSpace(text, to), '='));
    byte quote = peek(quoteAt);
    if (quote != '"' && quote != '\'') {
      throw faults.illFormed("an attribute's value is not in quotes", quoteAt);
    }
    int close = quoteAt + 1;
    while (close < text.length && text[close] != quote) {
      close++;
    }
    peek(close);
    int slot = count++ * FIELDS;
    if (slot == ranges.length) {
      ranges = Arrays.copyOf(ranges, slot * 2);
    }
    ranges[slot] = from;
    ranges[slot + 1] = to;
    ranges[slot + 2] = quoteAt + 1;
    ranges[slot + 3] = close;
    reserved |= XmlChars.startsWith(text, from, "xml");
    return close + 1;
  }

  private int name(int from, String expected) {
    int to = XmlChars.skipName(text, from);
    peek(to);
    if (to == from) {
      throw faults.illFormed("expected " + expected, from);
    }
    return to;
  }

  private int expect(int at, char wanted) {
    if (peek(at) != wanted) {
      throw faults.illFormed("expected '" + wanted + "'", at);
    }
    return at + 1;
  }

  private byte peek(int at) {
    if (at >= text.length) {
      throw faults.truncated("a start tag");
    }
    return text[at];
  }

  /** Returns where the tag starts. */
  public int start() {
    return start;
  }

  /** Returns where the element's name ends. */
  public int nameEnd() {
    return nameEnd;
  }

  /** Returns the position after the tag. */
  public int end() {
    return end;
  }

  /** Returns whether the tag is the whole element. */
  public boolean isEmpty() {
    return empty;
  }

  /** Returns whether an attribute's name starts with {@code xml}, as declarations do. */
  public boolean hasReservedAttribute() {
    return reserved;
  }

  /** Returns the number of attributes, namespace declarations included. */
  public int count() {
    return count;
  }

  /** Returns where an attribute's name starts. */
  public int nameFrom(int index) {
    return ranges[index * FIELDS];
  }

  /** Returns where an attribute's name ends. */
  public int nameTo(int index) {
    return ranges[index * FIELDS + 1];
  }

  /** Returns where an attribute's value starts, inside its quotes. */
  public int valueFrom(int index) {
    return ranges[index * FIELDS + 2];
  }

  /** Returns where an attribute's closing quote is. */
  public int valueTo(int index) {
    return ranges[index * FIELDS + 3];
  }

  /** Returns the element's name as written. */
  public String elementName() {
    return new String(text, start + 1, nameEnd - start - 1, StandardCharsets.UTF_8);
  }

  /** Returns an attribute's name as written. */
  public String attributeName(int index) {
    return new String(
        text, nameFrom(index), nameTo(index) - nameFrom(index), StandardCharsets.UTF_8);
  }

  /** Returns an attribute's name, resolved in its element's scope. */
  public Symbol attributeSymbol(int index, Symbol element, NameTable names) {
    return names.intern(
        text, nameFrom(index), nameTo(index), Symbol.Role.ATTRIBUTE, element.scope(), faults);
  }

  /** Returns whether an attribute declares a namespace. */
  public boolean isDeclaration(int index) {
    int from = nameFrom(index);
    return reserved
        && XmlChars.startsWith(text, from, "xmlns")
        && (nameTo(index) == from + "xmlns".length() || text[from + "xmlns".length()] == ':');
  }

  /** Returns the attributes of the element that this tag starts, with the DTD's defaults. */
  public List<Attribute> attributes(Symbol element, NameTable names, CharData values, Dtd dtd) {
    List<Attribute> attributes = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      if (!isDeclaration(i)) {
        Symbol symbol = attributeSymbol(i, element, names);
        values.attribute(valueFrom(i), valueTo(i));
        attributes.add(new Attribute(symbol.name(), values.string()));
      }
    }
    for (Dtd.DeclaredAttribute declared : dtd.attributesOf(element.name())) {
      if (!declared.name().equals("xmlns") && !declared.name().startsWith("xmlns:")) {
        apply(declared, element.scope(), attributes);
      }
    }
    return attributes;
  }

  private void apply(Dtd.DeclaredAttribute declared, Scope scope, List<Attribute> attributes) {
    for (int i = 0; i < attributes.size(); i++) {
      Attribute written = attributes.get(i);
      if (written.name().qualified().equals(declared.name())) {
        attributes.set(i, new Attribute(written.name(), normalise(written.value(), declared)));
        return;
      }
    }
    @Nullable String value = declared.defaultValue();
    if (value != null) {
      Name name = NameTable.resolve(declared.name(), Symbol.Role.ATTRIBUTE, scope, faults, start);
      attributes.add(new Attribute(name, normalise(value, declared)));
    }
  }

  /** Collapses the spaces in a value if its declared type says so. */
  public static String normalise(String value, Dtd.DeclaredAttribute declared) {
    return declared.tokenized() ? value.replaceAll(" +", " ").replaceAll("^ | \\z", "") : value;
  }
}
