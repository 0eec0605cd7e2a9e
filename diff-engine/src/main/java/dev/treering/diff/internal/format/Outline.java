package dev.treering.diff.internal.format;

import dev.treering.diff.internal.tree.Attribute;
import dev.treering.diff.internal.tree.IntList;
import dev.treering.diff.internal.tree.NodeKind;
import dev.treering.diff.internal.tree.Tree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A subtree in a few short lines, one for each child, however its source was laid out. It is for
 * reading, not parsing: text is not escaped, and white space is collapsed.
 */
final class Outline {
  private static final int MAX_CHILDREN = 12;
  private static final int CHILD_LENGTH = 160;
  private static final int WHOLE_LENGTH = 480;

  private Outline() {}

  static List<String> of(Tree tree, int node) {
    int[] children = tree.children(node);
    if (children.length == 0
        || Arrays.stream(children).anyMatch(child -> tree.kind(child) == NodeKind.TEXT)) {
      return List.of(oneLine(tree, node, WHOLE_LENGTH));
    }
    List<String> lines = new ArrayList<>();
    lines.add(shortened(startTag(tree, node) + ">", CHILD_LENGTH));
    int shown = children.length > MAX_CHILDREN + 1 ? MAX_CHILDREN : children.length;
    for (int i = 0; i < shown; i++) {
      lines.add("  " + oneLine(tree, children[i], CHILD_LENGTH));
    }
    if (shown < children.length) {
      lines.add("  … " + Tally.of(children.length - shown, "more node"));
    }
    lines.add(endTag(tree, node));
    return lines;
  }

  private static String oneLine(Tree tree, int top, int length) {
    StringBuilder line = new StringBuilder();
    IntList open = new IntList();
    int end = top + tree.subtreeSize(top);
    for (int node = top; node < end && line.length() < 2 * length; node++) {
      switch (tree.kind(node)) {
        case TEXT -> line.append(tree.value(node).replaceAll("\\s+", " "));
        case COMMENT -> line.append("<!--" + tree.value(node) + "-->");
        case PI -> line.append("<?" + tree.name(node).local() + " " + tree.value(node) + "?>");
        case ELEMENT, DOCUMENT -> {
          line.append(startTag(tree, node)).append(tree.subtreeSize(node) == 1 ? "/>" : ">");
          if (tree.subtreeSize(node) > 1) {
            open.add(node);
          }
        }
      }
      while (!open.isEmpty() && !tree.contains(open.last(), node + 1)) {
        line.append(endTag(tree, open.pop()));
      }
    }
    return shortened(line.toString(), length);
  }

  private static String shortened(String line, int length) {
    return Excerpts.head(line.replaceAll("\\s+", " "), length);
  }

  private static String startTag(Tree tree, int element) {
    StringBuilder tag = new StringBuilder("<").append(tree.name(element).qualified());
    for (Attribute attribute : tree.attributes(element)) {
      tag.append(" " + attribute.name().qualified() + "=\"" + attribute.value() + "\"");
    }
    return tag.toString();
  }

  private static String endTag(Tree tree, int element) {
    return "</" + tree.name(element).qualified() + ">";
  }
}
