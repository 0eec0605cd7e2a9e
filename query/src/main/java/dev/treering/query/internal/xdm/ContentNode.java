package dev.treering.query.internal.xdm;

import dev.treering.diff.internal.tree.Attribute;
import dev.treering.diff.internal.tree.Name;
import dev.treering.diff.internal.tree.NodeKind;
import dev.treering.diff.internal.tree.Tree;
import java.util.Map;
import net.sf.saxon.event.Receiver;
import net.sf.saxon.om.NamespaceBinding;
import net.sf.saxon.om.NamespaceMap;
import net.sf.saxon.om.NamespaceUri;
import net.sf.saxon.pattern.NodeTest;
import net.sf.saxon.s9api.Location;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.tree.iter.AxisIterator;
import net.sf.saxon.type.Type;
import org.jspecify.annotations.Nullable;

/** A node that the tree itself holds: the document, an element, a text, a comment or a PI. */
final class ContentNode extends TreeNode {
  private final int node;

  ContentNode(TreeDocument document, int node) {
    super(document);
    this.node = node;
  }

  /** The parent's last child that ends before the given index. */
  static @Nullable TreeNode childBefore(TreeDocument document, int parent, int index) {
    int child = index - 1;
    if (child == parent) {
      return null;
    }
    while (document.tree().parent(child) != parent) {
      document.spend(1);
      child = document.tree().parent(child);
    }
    return document.node(child);
  }

  @Override
  public int index() {
    return node;
  }

  @Override
  public int getNodeKind() {
    return switch (tree.kind(node)) {
      case DOCUMENT -> Type.DOCUMENT;
      case ELEMENT -> Type.ELEMENT;
      case TEXT -> Type.TEXT;
      case COMMENT -> Type.COMMENT;
      case PI -> Type.PROCESSING_INSTRUCTION;
    };
  }

  @Override
  public Name name() {
    return isElement() || tree.kind(node) == NodeKind.PI ? tree.name(node) : super.name();
  }

  private boolean isElement() {
    return tree.kind(node) == NodeKind.ELEMENT;
  }

  private boolean isParent() {
    return node == 0 || isElement();
  }

  @Override
  String text() {
    if (!isParent()) {
      return tree.value(node);
    }
    if (tree.subtreeSize(node) == 2 && tree.kind(node + 1) == NodeKind.TEXT) {
      return tree.value(node + 1);
    }
    StringBuilder text = new StringBuilder();
    for (TreeNode next = firstChild(); next != null; next = Axes.following(next, this)) {
      document.spend(1);
      if (next.getNodeKind() == Type.TEXT) {
        text.append(next.text());
      }
    }
    return text.toString();
  }

  @Override
  long order() {
    return orderOf(node, 0);
  }

  @Override
  public @Nullable TreeNode getParent() {
    document.spend(1);
    return node == 0 ? null : document.node(tree.parent(node));
  }

  @Override
  @Nullable TreeNode firstChild() {
    return isParent() ? childAt(tree.firstChild(node), node) : null;
  }

  @Override
  @Nullable TreeNode nextSibling() {
    return node == 0 ? null : childAt(tree.nextSibling(node), tree.parent(node));
  }

  private @Nullable TreeNode childAt(int child, int parent) {
    if (child == Tree.NONE) {
      return LayoutNode.atEnd(document, parent);
    }
    TreeNode layout = LayoutNode.before(document, child);
    return layout == null ? document.node(child) : layout;
  }

  @Override
  @Nullable TreeNode previousSibling() {
    if (node == 0) {
      return null;
    }
    TreeNode layout = LayoutNode.before(document, node);
    return layout == null ? childBefore(document, tree.parent(node), node) : layout;
  }

  @Override
  public int getLineNumber() {
    return node == 0 ? 1 : tree.line(node);
  }

  @Override
  public @Nullable String getAttributeValue(NamespaceUri uri, String local) {
    if (isElement()) {
      for (Attribute attribute : tree.attributes(node)) {
        if (attribute.name().local().equals(local)
            && attribute.name().uri().equals(uri.toString())) {
          return attribute.value();
        }
      }
    }
    return null;
  }

  @Override
  public @Nullable NamespaceMap getAllNamespaces() {
    if (!isElement()) {
      return null;
    }
    NamespaceMap namespaces = NamespaceMap.emptyMap();
    for (Map.Entry<String, String> binding : tree.namespaces(node).entrySet()) {
      if (!binding.getKey().equals("xml") && !binding.getValue().isEmpty()) {
        namespaces = namespaces.put(binding.getKey(), NamespaceUri.of(binding.getValue()));
      }
    }
    return namespaces;
  }

  @Override
  public NamespaceBinding @Nullable [] getDeclaredNamespaces(NamespaceBinding[] buffer) {
    NamespaceMap own = getAllNamespaces();
    if (own == null) {
      return null;
    }
    NamespaceMap outer = document.node(tree.parent(node)).getAllNamespaces();
    return outer == null ? own.getNamespaceBindings() : own.getDifferences(outer, true);
  }

  @Override
  protected AxisIterator iterateAttributes(NodeTest test) {
    return Axes.attributes(document, node, test);
  }

  @Override
  protected AxisIterator iterateChildren(NodeTest test) {
    return Axes.wantsText(test)
        ? super.iterateChildren(test)
        : Axes.range(document, node + 1, node + tree.subtreeSize(node), false, test);
  }

  @Override
  protected AxisIterator iterateDescendants(NodeTest test, boolean withSelf) {
    if (Axes.wantsText(test)) {
      return Axes.chain(withSelf ? this : firstChild(), at -> Axes.following(at, this), test);
    }
    int first = withSelf ? node : node + 1;
    return Axes.range(document, first, node + tree.subtreeSize(node), true, test);
  }

  @Override
  public void copy(Receiver out, int options, Location location) throws XPathException {
    SubtreeCopy.write(this, out, options, location);
  }
}
