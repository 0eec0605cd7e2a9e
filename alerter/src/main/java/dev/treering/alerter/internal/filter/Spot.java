package dev.treering.alerter.internal.filter;

import dev.treering.diff.internal.tree.Attribute;
import dev.treering.diff.internal.tree.Name;
import dev.treering.diff.internal.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * A node of one version, or one of its attributes.
 *
 * @param tree the version
 * @param node the node, or the attribute's element
 * @param attribute the attribute's name, or null for the node itself
 */
public record Spot(Tree tree, int node, @Nullable Name attribute) {
  /** Returns the attribute's value, or all the text in the node. */
  public String value() {
    if (attribute == null) {
      return tree.stringValue(node);
    }
    for (Attribute candidate : tree.attributes(node)) {
      if (candidate.name().sameAs(attribute)) {
        return candidate.value();
      }
    }
    throw new IllegalStateException("no attribute " + attribute.qualified());
  }
}
