package dev.treering.diff.internal.path;

import dev.treering.diff.TreeringException;
import dev.treering.diff.internal.tree.Attribute;
import dev.treering.diff.internal.tree.Name;
import dev.treering.diff.internal.tree.NodeKind;
import dev.treering.diff.internal.tree.Tree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A parsed path. It is used in two ways. As a pattern ({@link #matches}, {@link #select(Tree)}), a
 * path that does not start with {@code /} matches at any depth. From a context ({@link
 * #select(Tree, int)}, {@link #values}), such a path starts at that node's children.
 */
public final class NodePath {
  private final String text;
  private final boolean absolute;
  private final List<Step> steps;

  NodePath(String text, boolean absolute, List<Step> steps) {
    this.text = text;
    this.absolute = absolute;
    this.steps = List.copyOf(steps);
  }

  /**
   * Parses a path.
   *
   * @throws TreeringException with the position of the fault
   */
  public static NodePath parse(String text) {
    return new PathParser(text).parse();
  }

  /** Returns the steps; {@code /} and {@code .} have none. */
  public List<Step> steps() {
    return steps;
  }

  /** Tells whether the path starts with {@code /}. */
  public boolean isAbsolute() {
    return absolute;
  }

  /** Tells whether the last step is an attribute. */
  public boolean selectsAttribute() {
    return !steps.isEmpty() && last().isAttribute();
  }

  /** Returns the first {@code count} steps: for the key {@code item/guid} and 1, the record. */
  public NodePath head(int count) {
    return new NodePath(text, absolute, steps.subList(0, count));
  }

  /** Returns the steps after the first {@code count}, to be followed from what those select. */
  public NodePath tail(int count) {
    return new NodePath(text, false, steps.subList(count, steps.size()));
  }

  /** Tests a node by walking up from it. An attribute path matches no node. */
  public boolean matches(Tree tree, int node) {
    return steps.isEmpty() ? node == 0 : matchesUpTo(tree, node, steps.size());
  }

  /** Tests an attribute that {@code element} has. */
  public boolean matchesAttribute(Tree tree, int element, Name attribute) {
    if (!selectsAttribute() || tree.kind(element) != NodeKind.ELEMENT) {
      return false;
    }
    for (Attribute candidate : tree.attributes(element)) {
      if (candidate.name().sameAs(attribute) && last().accepts(tree, element, candidate)) {
        return ownerMatches(tree, element);
      }
    }
    return false;
  }

  /** Returns all that matches, in document order; for an attribute path, the owning elements. */
  public int[] select(Tree tree) {
    return walk(tree, 0, !absolute);
  }

  /** Returns what the path reaches from a node; for an attribute path, the owning elements. */
  public int[] select(Tree tree, int context) {
    return walk(tree, absolute ? 0 : context, false);
  }

  /** Returns the string value of each node or attribute that the path reaches from a node. */
  public List<String> values(Tree tree, int context) {
    List<String> values = new ArrayList<>(1);
    for (int node : select(tree, context)) {
      if (selectsAttribute()) {
        attributesOf(tree, node).forEach(attribute -> values.add(attribute.value()));
      } else {
        values.add(tree.stringValue(node));
      }
    }
    return values;
  }

  /** Returns those of an element's attributes that the last step takes. */
  public List<Attribute> attributesOf(Tree tree, int element) {
    List<Attribute> taken = new ArrayList<>(1);
    if (selectsAttribute() && tree.kind(element) == NodeKind.ELEMENT) {
      for (Attribute attribute : tree.attributes(element)) {
        if (last().accepts(tree, element, attribute)) {
          taken.add(attribute);
        }
      }
    }
    return taken;
  }

  private Step last() {
    return steps.get(steps.size() - 1);
  }

  private boolean ownerMatches(Tree tree, int element) {
    int before = steps.size() - 1;
    if (before == 0) {
      return !absolute || last().descendant();
    }
    if (!last().descendant()) {
      return matchesUpTo(tree, element, before);
    }
    for (int node = element; node > 0; node = tree.parent(node)) {
      if (matchesUpTo(tree, node, before)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Matches the first {@code count} steps, ending at {@code node}. Each run of child steps is put
   * as low as it will go, which leaves the most room for the runs above, so nothing is retried.
   */
  private boolean matchesUpTo(Tree tree, int node, int count) {
    int end = count;
    int lowest = node;
    while (end > 0) {
      int start = end - 1;
      while (start > 0 && !steps.get(start).descendant()) {
        start--;
      }
      int above = matchRun(tree, lowest, start, end);
      while (above == Tree.NONE && end < count && lowest > 0) {
        lowest = tree.parent(lowest);
        above = matchRun(tree, lowest, start, end);
      }
      if (above == Tree.NONE) {
        return false;
      }
      lowest = above;
      end = start;
    }
    return true;
  }

  /** Returns the node above a run of child steps that ends at {@code node}, or none. */
  private int matchRun(Tree tree, int node, int start, int end) {
    int at = node;
    for (int i = end - 1; i >= start; i--) {
      if (!steps.get(i).accepts(tree, at)) {
        return Tree.NONE;
      }
      at = tree.parent(at);
    }
    boolean rooted = start == 0 && absolute && !steps.get(0).descendant();
    return rooted && at != 0 ? Tree.NONE : at;
  }

  private int[] walk(Tree tree, int context, boolean anyDepth) {
    int[] reached = {context};
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      boolean deep = step.descendant() || (anyDepth && i == 0);
      Nodes next = new Nodes();
      int covered = 0;
      for (int top : reached) {
        int end = top + (deep ? tree.subtreeSize(top) : 1);
        for (int node = Math.max(top, covered); node < end; node++) {
          if (!step.isAttribute()) {
            step.selectChildren(tree, node, next::add);
          } else if (!attributesOf(tree, node).isEmpty()) {
            next.add(node);
          }
        }
        covered = Math.max(covered, end);
      }
      reached = next.sorted();
    }
    return reached;
  }

  /** Returns the path as it was written; a head or tail gives the whole that it came from. */
  @Override
  public String toString() {
    return text;
  }

  private static final class Nodes {
    private int[] nodes = new int[4];
    private int size;

    void add(int node) {
      if (size == nodes.length) {
        nodes = Arrays.copyOf(nodes, size * 2);
      }
      nodes[size++] = node;
    }

    int[] sorted() {
      int[] sorted = Arrays.copyOf(nodes, size);
      Arrays.sort(sorted);
      return sorted;
    }
  }
}
