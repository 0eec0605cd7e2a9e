package dev.treering.diff.internal.read;

import dev.treering.diff.internal.tree.CharData;
import dev.treering.diff.internal.tree.Checksum;
import dev.treering.diff.internal.tree.IntList;
import dev.treering.diff.internal.tree.NameTable;
import dev.treering.diff.internal.tree.Nodes;
import dev.treering.diff.internal.tree.Scope;
import dev.treering.diff.internal.tree.Symbol;
import dev.treering.diff.internal.tree.Tree;
import java.util.Arrays;

/**
 * Adds nodes in document order, and gives each subtree its signature and weight as it closes.
 *
 * <p>Whether whitespace is content is known only when its parent ends. So the scanner adds none,
 * and what turns out to be content is collected here and merged in at the end.
 */
final class TreeBuilder {
  private final Nodes nodes;
  private final NameTable names;
  private final CharData values;
  private final Nodes spaces = new Nodes(0);
  private final IntList spaceParents = new IntList();

  // For each open element, by depth.
  private long[] tagHashes = new long[32];
  private int[] tagWeights = new int[32];
  private int[] contentStarts = new int[32];
  private boolean[] mixed = new boolean[32];

  private int current;
  private int depth;

  TreeBuilder(int expectedNodes, NameTable names, CharData values) {
    this.nodes = new Nodes(expectedNodes);
    this.names = names;
    this.values = values;
    current = nodes.open(Nodes.DOCUMENT, Tree.NONE, 0);
  }

  /** The paper's weight for a value: 1 + log(length). */
  static int weightOf(int length) {
    return 1 + (Integer.SIZE - Integer.numberOfLeadingZeros(length)) * 2 / 3;
  }

  Nodes nodes() {
    return nodes;
  }

  /** Returns the innermost open node. */
  int current() {
    return current;
  }

  /** Returns the number of open elements. */
  int depth() {
    return depth;
  }

  /** Returns the name of the innermost open element. */
  Symbol symbol() {
    return names.get(nodes.name(current));
  }

  Scope scope() {
    return depth == 0 ? Scope.OUTSIDE : symbol().scope();
  }

  /** Adds a text, comment or instruction, whose value has just been decoded. */
  void leaf(int name, long label, int start, int end) {
    mixed[depth] |= name == Nodes.TEXT;
    int node = nodes.open(name, current, start);
    nodes.close(node, end, hashOfLeaf(label), weightOf(values.length()));
  }

  void open(Symbol element, int start, int contentStart, long hash, int weight) {
    current = nodes.open(element.id(), current, start);
    if (++depth == mixed.length) {
      tagHashes = Arrays.copyOf(tagHashes, depth * 2);
      tagWeights = Arrays.copyOf(tagWeights, depth * 2);
      contentStarts = Arrays.copyOf(contentStarts, depth * 2);
      mixed = Arrays.copyOf(mixed, depth * 2);
    }
    tagHashes[depth] = hash;
    tagWeights[depth] = weight;
    contentStarts[depth] = contentStart;
    mixed[depth] = false;
  }

  /** Closes the innermost open node, and returns it. */
  int close(int contentEnd, int end) {
    boolean allSpace = depth > 0 && (mixed[depth] || symbol().keepsSpace());
    boolean inlineSpace = depth > 0 && symbol().holdsProse();
    long hash = tagHashes[depth];
    int weight = tagWeights[depth];
    int gap = contentStarts[depth];
    int previous = Tree.NONE;
    for (int child = current + 1; ; child += nodes.size(child)) {
      boolean last = child == nodes.count();
      if (gap < (last ? contentEnd : nodes.start(child))
          && (allSpace || (inlineSpace && !last && isInline(previous) && isInline(child)))
          && addSpace(gap)) {
        hash = Checksum.mix(hash, spaces.hash(spaces.count() - 1));
        weight++;
      }
      if (last) {
        break;
      }
      hash = Checksum.mix(hash, nodes.hash(child));
      weight += nodes.weight(child);
      gap = nodes.end(child);
      previous = child;
    }
    int closed = current;
    nodes.close(closed, end, hash, weight);
    current = nodes.parent(closed);
    depth--;
    return closed;
  }

  /** Closes the document, which ends at a position. */
  Nodes finish(int end) {
    close(end, end);
    if (spaces.count() > 0) {
      nodes.merge(spaces, spaceParents);
    }
    return nodes;
  }

  private long hashOfLeaf(long label) {
    return Checksum.mix(/* hash= */ label, /* next= */ values.hash());
  }

  private boolean isInline(int node) {
    return node != Tree.NONE && nodes.name(node) >= 0 && names.get(nodes.name(node)).isInline();
  }

  private boolean addSpace(int start) {
    int end = values.content(start);
    if (values.length() == 0) {
      return false;
    }
    int space = spaces.open(Nodes.TEXT, Tree.NONE, start);
    spaces.close(space, end, hashOfLeaf(Nodes.TEXT), 1);
    spaceParents.add(current);
    return true;
  }
}
