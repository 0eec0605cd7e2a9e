package dev.treering.query.internal.xdm;

import dev.treering.diff.internal.tree.Attribute;
import dev.treering.diff.internal.tree.Name;
import net.sf.saxon.type.Type;
import org.jspecify.annotations.Nullable;

/** An attribute of an element in the tree. */
final class AttributeNode extends TreeNode {
  private final int element;
  private final int position;
  private final Attribute attribute;

  AttributeNode(TreeDocument document, int element, int position, Attribute attribute) {
    super(document);
    this.element = element;
    this.position = position;
    this.attribute = attribute;
  }

  @Override
  public int index() {
    return element;
  }

  @Override
  public int getNodeKind() {
    return Type.ATTRIBUTE;
  }

  @Override
  public Name name() {
    return attribute.name();
  }

  @Override
  String text() {
    return attribute.value();
  }

  @Override
  long order() {
    return orderOf(element, 1 + position);
  }

  @Override
  public TreeNode getParent() {
    return document.node(element);
  }

  @Override
  @Nullable TreeNode nextSibling() {
    return null;
  }

  @Override
  @Nullable TreeNode previousSibling() {
    return null;
  }
}
