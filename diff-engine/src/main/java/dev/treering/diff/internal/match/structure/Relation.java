package dev.treering.diff.internal.match.structure;

import dev.treering.diff.TreeringException;
import dev.treering.diff.internal.match.Settings;
import dev.treering.diff.internal.path.NodePath;
import dev.treering.diff.internal.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A kind of edge that is worth keeping: from each node to those that a path reaches from it.
 *
 * @param source the test that a node must pass to have such edges, from a leading {@code self::}
 * @param path where the edges lead; null for the next sibling
 * @param weight in thousandths
 */
record Relation(@Nullable NodePath source, @Nullable NodePath path, long weight) {
  static final String USUAL = "node(); @*; */node()";

  private static final int MAX_RELATIONS = 32;
  private static final Pattern WEIGHTED = Pattern.compile("(.+)=\\s*([-+0-9.]+)");

  /** Parses items such as {@code ./* | .//para} or {@code self::section/title = 2}. */
  static List<Relation> parse(List<String> items) {
    List<Relation> relations = new ArrayList<>();
    for (String item : items) {
      Matcher weighted = WEIGHTED.matcher(item);
      boolean hasWeight = weighted.matches();
      double weight =
          hasWeight ? Settings.parseNumber("a relation's weight", weighted.group(2), 0, 1000) : 1;
      for (String path : (hasWeight ? weighted.group(1) : item).split("\\|", -1)) {
        relations.add(parse(path.strip(), Math.round(weight * 1000)));
      }
    }
    if (relations.isEmpty() || relations.size() > MAX_RELATIONS) {
      throw new TreeringException("relations takes 1 to " + MAX_RELATIONS + " paths");
    }
    return relations;
  }

  private static Relation parse(String text, long weight) {
    if (text.equals("following-sibling::node()[1]") || text.equals("next-sibling()")) {
      return new Relation(null, null, weight);
    }
    boolean tested = text.startsWith("self::");
    NodePath path = NodePath.parse(tested ? text.substring("self::".length()) : text);
    if (path.isAbsolute() || path.steps().size() < (tested ? 2 : 1)) {
      throw new TreeringException(
          "the relation '" + text + "' must lead down from a node, as ./* or .//title do");
    }
    return tested
        ? new Relation(path.head(1), path.tail(1), weight)
        : new Relation(null, path, weight);
  }

  /** Returns the nodes related to one; for an attribute path, the attributes' elements. */
  int[] targets(Tree tree, int node) {
    if (path == null) {
      return IntStream.of(tree.nextSibling(node)).filter(next -> next != Tree.NONE).toArray();
    }
    boolean applies = tree.isElement(node) && (source == null || source.matches(tree, node));
    return applies ? path.select(tree, node) : new int[0];
  }

  /** Tells whether finding a node's targets may visit its whole subtree. */
  boolean isDeep() {
    return path != null && (path.toString().contains("//") || path.steps().size() > 3);
  }
}
