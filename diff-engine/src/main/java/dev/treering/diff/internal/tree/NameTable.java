package dev.treering.diff.internal.tree;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A document's names and scopes, each checked and resolved once. It is filled while the document is
 * read, and only looked up afterwards.
 */
public final class NameTable {
  /** The namespace given to a prefix that near-XML uses without declaring it. */
  public static final String UNDECLARED = "urn:treering:undeclared:";

  private final boolean keepSpace;
  private final Map<List<Object>, Scope> scopes;
  private Symbol[] symbols;
  private int count;

  /** Open addressing; a slot holds a symbol's id plus one. */
  private int[] slots;

  /** Starts an empty table, for a document in which all whitespace may be content. */
  public NameTable(boolean keepSpace) {
    this.keepSpace = keepSpace;
    scopes = new HashMap<>();
    symbols = new Symbol[32];
    slots = new int[128];
  }

  /** Starts from another version's table, so that nodes copied from it keep their symbols. */
  public NameTable(NameTable earlier) {
    keepSpace = earlier.keepSpace;
    scopes = new HashMap<>(earlier.scopes);
    symbols = earlier.symbols.clone();
    count = earlier.count;
    slots = earlier.slots.clone();
  }

  /** Returns the symbol with an id. */
  public Symbol get(int id) {
    return symbols[id];
  }

  /** Returns the number of symbols and scopes. */
  public int size() {
    return count + scopes.size();
  }

  /** Returns the symbol for the name in a range of the text, adding it if it is new. */
  public Symbol intern(
      byte[] text, int from, int to, Symbol.Role role, Scope scope, Faults faults) {
    int mask = slots.length - 1;
    for (int slot = hash(text, from, to, scope) & mask;
        slots[slot] != 0;
        slot = (slot + 1) & mask) {
      Symbol symbol = symbols[slots[slot] - 1];
      if (symbol.scope() == scope
          && symbol.role == role
          && symbol.length() == to - from
          && symbol.isAt(text, from)) {
        return symbol;
      }
    }
    byte[] spelling = Arrays.copyOfRange(text, from, to);
    Name name = resolve(new String(spelling, StandardCharsets.UTF_8), role, scope, faults, from);
    return add(new Symbol(count, spelling, role, scope, name, keepSpace));
  }

  /** Returns a scope with one more namespace binding. */
  public Scope bind(Scope outer, String prefix, String uri) {
    return uri.equals(outer.resolve(prefix))
        ? outer
        : scope(outer, prefix, uri, outer.preservesSpace());
  }

  /** Returns a scope with {@code xml:space} set. */
  public Scope preserve(Scope outer, boolean space) {
    return space == outer.preservesSpace()
        ? outer
        : scope(outer, "xml", Scope.XML_NAMESPACE, space);
  }

  /** Checks a written name, and finds its namespace. */
  static Name resolve(String written, Symbol.Role role, Scope scope, Faults faults, int at) {
    if (!XmlChars.isName(written)) {
      throw faults.illFormed("'" + Faults.quote(written) + "' is not a name", at);
    }
    if (written.indexOf(':') < 0) {
      String uri = role == Symbol.Role.ELEMENT ? scope.resolve("") : null;
      return new Name(uri == null ? "" : uri, written, "");
    }
    if (role == Symbol.Role.TARGET
        || !XmlChars.isQualifiedName(written)
        || written.startsWith("xmlns:")) {
      faults.repair("the colon in '" + Faults.quote(written) + "' is not allowed there", at);
      return new Name("", written.replace(':', '_'), "");
    }
    String prefix = written.substring(0, written.indexOf(':'));
    String uri = scope.resolve(prefix);
    if (uri == null || uri.isEmpty()) {
      faults.repair("the prefix '" + Faults.quote(prefix) + "' is not declared", at);
      uri = UNDECLARED + prefix;
    }
    return Name.of(uri, written);
  }

  private Scope scope(Scope outer, String prefix, String uri, boolean space) {
    List<Object> key = List.of(outer.id, prefix, uri, space);
    Scope scope = scopes.get(key);
    if (scope == null) {
      scope = new Scope(outer, prefix, uri, space, scopes.size() + 1);
      scopes.put(key, scope);
    }
    return scope;
  }

  private Symbol add(Symbol symbol) {
    if (count == symbols.length) {
      symbols = Arrays.copyOf(symbols, count * 2);
      slots = new int[count * 8];
      for (int id = 0; id < count; id++) {
        place(symbols[id]);
      }
    }
    symbols[count++] = symbol;
    place(symbol);
    return symbol;
  }

  private void place(Symbol symbol) {
    int mask = slots.length - 1;
    int slot = hash(symbol.spelling, 0, symbol.length(), symbol.scope()) & mask;
    while (slots[slot] != 0) {
      slot = (slot + 1) & mask;
    }
    slots[slot] = symbol.id() + 1;
  }

  private static int hash(byte[] text, int from, int to, Scope scope) {
    int hash = scope.id;
    for (int at = from; at < to; at++) {
      hash = hash * 0x01000193 + text[at];
    }
    hash *= 0x9E3779B9;
    return hash ^ (hash >>> 15);
  }
}
