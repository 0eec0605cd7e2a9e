package dev.treering.diff.internal.path;

import dev.treering.diff.internal.tree.Name;
import dev.treering.diff.internal.tree.NodeKind;
import dev.treering.diff.internal.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * The kind and name that a step asks for.
 *
 * @param kind the kind of node
 * @param prefix a prefix, standing for what the document binds it to; null for any namespace
 * @param local the local name, or an instruction's target; null for any
 */
public record NodeTest(Kind kind, @Nullable String prefix, @Nullable String local) {
  /** What a step can select. {@code NODE} is any child, and so never an attribute. */
  public enum Kind {
    ELEMENT,
    ATTRIBUTE,
    TEXT,
    COMMENT,
    PI,
    NODE
  }

  boolean accepts(Tree tree, int node) {
    NodeKind actual = tree.kind(node);
    return switch (kind) {
      case ELEMENT -> actual == NodeKind.ELEMENT && acceptsName(tree, node, tree.name(node));
      case PI -> actual == NodeKind.PI && acceptsName(tree, node, tree.name(node));
      case TEXT -> actual == NodeKind.TEXT;
      case COMMENT -> actual == NodeKind.COMMENT;
      case NODE -> actual != NodeKind.DOCUMENT;
      case ATTRIBUTE -> false;
    };
  }

  boolean acceptsName(Tree tree, int element, Name name) {
    if (local != null && !local.equals(name.local())) {
      return false;
    }
    return prefix == null
        || prefix.equals(name.prefix())
        || name.uri().equals(tree.namespaces(element).get(prefix));
  }
}
