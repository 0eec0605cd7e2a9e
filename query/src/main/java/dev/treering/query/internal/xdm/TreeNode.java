package dev.treering.query.internal.xdm;

import dev.treering.diff.internal.tree.Name;
import dev.treering.diff.internal.tree.Tree;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayDeque;
import java.util.Deque;
import net.sf.saxon.om.NamespaceUri;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.pattern.NodeTest;
import net.sf.saxon.str.StringView;
import net.sf.saxon.str.UnicodeString;
import net.sf.saxon.tree.iter.AxisIterator;
import net.sf.saxon.tree.iter.EmptyIterator;
import net.sf.saxon.tree.wrapper.AbstractNodeWrapper;
import net.sf.saxon.type.Type;
import org.jspecify.annotations.Nullable;

/** A handle on one node of a {@link TreeDocument}. The defaults are those of a leaf. */
public abstract sealed class TreeNode extends AbstractNodeWrapper
    permits ContentNode, AttributeNode, LayoutNode {
  private static final Name NO_NAME = new Name("", "", "");

  final TreeDocument document;
  final Tree tree;

  TreeNode(TreeDocument document) {
    this.document = document;
    this.tree = document.tree();
    this.treeInfo = document;
  }

  /** The document that this node is in. */
  public TreeDocument document() {
    return document;
  }

  /** The index in the tree: the element's for an attribute, and none for layout whitespace. */
  public abstract int index();

  /** The name, whose parts are empty for a node that has none. */
  public Name name() {
    return NO_NAME;
  }

  abstract String text();

  /** Ascends in document order, and is unique within the document. */
  abstract long order();

  /** A node sorts by the tree index that it stands at, then by its rank there. */
  static long orderOf(int index, int rank) {
    return ((long) index << Integer.SIZE) + rank;
  }

  @Nullable TreeNode firstChild() {
    return null;
  }

  abstract @Nullable TreeNode nextSibling();

  abstract @Nullable TreeNode previousSibling();

  @Override
  public abstract @Nullable TreeNode getParent();

  @Override
  public Object getUnderlyingNode() {
    return order();
  }

  @Override
  public NodeInfo getRoot() {
    return document.getRootNode();
  }

  @Override
  public String getLocalPart() {
    return name().local();
  }

  @Override
  public String getPrefix() {
    return name().prefix();
  }

  @Override
  public NamespaceUri getNamespaceUri() {
    return NamespaceUri.of(name().uri());
  }

  @Override
  public String getStringValue() {
    String text = text();
    document.spend(1 + text.length() / 16);
    return text;
  }

  @Override
  public UnicodeString getUnicodeStringValue() {
    return StringView.tidy(getStringValue());
  }

  @Override
  public String getBaseURI() {
    Deque<String> bases = new ArrayDeque<>();
    for (TreeNode node = this; node != null; node = node.getParent()) {
      String base = node.getAttributeValue(NamespaceUri.XML, "base");
      if (base != null) {
        bases.push(base);
      }
    }
    String resolved = document.getSystemId();
    for (String base : bases) {
      try {
        resolved = base.isEmpty() ? resolved : new URI(resolved).resolve(new URI(base)).toString();
      } catch (URISyntaxException e) {
        resolved = base;
      }
    }
    return resolved;
  }

  @Override
  public int compareOrder(NodeInfo other) {
    if (other instanceof TreeNode node) {
      return Long.compare(order(), node.order());
    }
    // Anything else in this document is a namespace node, which follows its element.
    return other.getNodeKind() == Type.NAMESPACE && compareOrder(other.getParent()) > 0 ? 1 : -1;
  }

  @Override
  public void generateId(StringBuilder id) {
    id.append('d').append(document.getDocumentNumber()).append('n').append(order());
  }

  @Override
  protected AxisIterator iterateAttributes(NodeTest test) {
    return EmptyIterator.ofNodes();
  }

  @Override
  protected AxisIterator iterateChildren(NodeTest test) {
    return Axes.chain(firstChild(), TreeNode::nextSibling, test);
  }

  @Override
  protected AxisIterator iterateSiblings(NodeTest test, boolean forwards) {
    return forwards
        ? Axes.chain(nextSibling(), TreeNode::nextSibling, test)
        : Axes.chain(previousSibling(), TreeNode::previousSibling, test);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TreeNode node
        && node.order() == order()
        && node.document.getDocumentNumber() == document.getDocumentNumber();
  }

  @Override
  public int hashCode() {
    return 31 * Long.hashCode(order()) + (int) document.getDocumentNumber();
  }
}
