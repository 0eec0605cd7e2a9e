package dev.treering.diff.internal.tree;

/** An XML text and what scanning it found. */
public final class Index {
  final byte[] text;
  final Nodes nodes;
  final NameTable names;
  final Dtd dtd;
  private final int deepest;
  private final boolean ids;

  /**
   * Takes over what a scan filled in.
   *
   * @param deepest a depth that no element exceeds
   * @param ids false only if no element has an ID attribute
   */
  public Index(byte[] text, Nodes nodes, NameTable names, Dtd dtd, int deepest, boolean ids) {
    nodes.trim();
    this.text = text;
    this.nodes = nodes;
    this.names = names;
    this.dtd = dtd;
    this.deepest = deepest;
    this.ids = ids;
  }

  public Nodes nodes() {
    return nodes;
  }

  public NameTable names() {
    return names;
  }

  public Dtd dtd() {
    return dtd;
  }

  /** Returns a depth that no element exceeds. */
  public int deepest() {
    return deepest;
  }

  /** Returns false only if no element has an ID attribute. */
  public boolean mayHaveIds() {
    return ids;
  }

  /** Returns a decoder for the values in the text, which has been checked already. */
  public CharData values() {
    return new CharData(text, dtd, new Faults(text, false));
  }

  /** Reads an element's start tag again. */
  public StartTag startTag(int element) {
    return new StartTag(text, new Faults(text, false)).read(nodes.starts[element]);
  }
}
