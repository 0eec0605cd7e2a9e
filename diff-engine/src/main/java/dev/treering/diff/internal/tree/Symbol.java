package dev.treering.diff.internal.tree;

/** A name as written, in the scope where it was written, with all that is worked out from it. */
public final class Symbol {
  /** Where a name stands, which decides how its prefix is resolved. */
  public enum Role {
    ELEMENT,
    ATTRIBUTE,
    TARGET
  }

  final byte[] spelling;
  final Role role;
  private final int id;
  private final Scope scope;
  private final Name name;
  private final long label;
  private final boolean inline;
  private final boolean prose;
  private final boolean keepsSpace;

  Symbol(int id, byte[] spelling, Role role, Scope scope, Name name, boolean keepSpace) {
    this.id = id;
    this.spelling = spelling;
    this.role = role;
    this.scope = scope;
    this.name = name;
    this.label = labelOf(role, name);
    this.inline = role == Role.ELEMENT && HtmlNames.isInline(name);
    this.prose = role == Role.ELEMENT && HtmlNames.holdsProse(name);
    this.keepsSpace = keepSpace || scope.preservesSpace();
  }

  /** Returns the hash of a name's meaning. */
  public static long labelOf(Role role, Name name) {
    return Checksum.mix(Checksum.of(role.name()), Checksum.of(name.expanded()));
  }

  /** Returns the symbol's index in its table. */
  public int id() {
    return id;
  }

  /** Returns the scope, with the element's own declarations. */
  public Scope scope() {
    return scope;
  }

  public Name name() {
    return name;
  }

  /** Returns the hash of the name's meaning. */
  public long label() {
    return label;
  }

  /** Returns whether this is an (X)HTML element that sits in a line of text. */
  public boolean isInline() {
    return inline;
  }

  /** Returns whether a space between this element's inline children is content. */
  public boolean holdsProse() {
    return prose;
  }

  /** Returns whether all whitespace here is content, as it is in HTML's normal form. */
  public boolean keepsSpace() {
    return keepsSpace;
  }

  /** Returns the number of bytes in the name as written. */
  public int length() {
    return spelling.length;
  }

  /** Returns whether the name is written at a position, perhaps as the start of a longer one. */
  public boolean isAt(byte[] text, int at) {
    if (spelling.length > text.length - at) {
      return false;
    }
    for (int i = 0; i < spelling.length; i++) {
      if (spelling[i] != text[at + i]) {
        return false;
      }
    }
    return true;
  }
}
