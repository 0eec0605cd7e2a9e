package dev.treering.query.internal.xdm;

import dev.treering.diff.internal.tree.Attribute;
import dev.treering.diff.internal.tree.Name;
import dev.treering.diff.internal.tree.NodeKind;
import dev.treering.diff.internal.tree.Tree;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import javax.xml.XMLConstants;
import net.sf.saxon.Configuration;
import net.sf.saxon.om.GenericTreeInfo;
import net.sf.saxon.om.NodeInfo;
import org.jspecify.annotations.Nullable;

/** One tree as a Saxon document. Making one costs nothing. */
public final class TreeDocument extends GenericTreeInfo {
  private final Tree tree;
  private final LongConsumer work;
  private @Nullable Map<String, Integer> ids;

  /** A view of the tree, whose base URI is the URL. */
  public TreeDocument(Configuration configuration, Tree tree, String url) {
    this(configuration, tree, url, steps -> {});
  }

  /**
   * A view that reports its work, so that the caller can keep a budget and throw when it is spent:
   * one step for each node passed on an axis, and one for every 16 characters of text read.
   */
  public TreeDocument(Configuration configuration, Tree tree, String url, LongConsumer work) {
    super(configuration);
    this.tree = tree;
    this.work = work;
    setSystemId(url);
    root = node(0);
  }

  /** The tree behind this view. */
  public Tree tree() {
    return tree;
  }

  /** The node with this index in the tree. */
  public TreeNode node(int node) {
    return new ContentNode(this, node);
  }

  /** The element's attribute of this name, or null if it has none. */
  public @Nullable TreeNode attribute(int element, Name name) {
    List<Attribute> attributes = tree.attributes(element);
    for (int i = 0; i < attributes.size(); i++) {
      if (attributes.get(i).name().sameAs(name)) {
        return new AttributeNode(this, element, i, attributes.get(i));
      }
    }
    return null;
  }

  @Override
  public @Nullable NodeInfo selectID(String id, boolean parent) {
    if (ids == null) {
      ids = readIds();
    }
    Integer element = ids.get(id);
    return element == null ? null : node(element);
  }

  private Map<String, Integer> readIds() {
    spend(tree.size());
    Map<String, Integer> found = new HashMap<>();
    for (int node = 0; node < tree.size(); node++) {
      if (tree.kind(node) == NodeKind.ELEMENT) {
        for (Attribute attribute : tree.attributes(node)) {
          if (isId(node, attribute.name())) {
            found.putIfAbsent(attribute.value().strip(), node);
          }
        }
      }
    }
    return found;
  }

  private boolean isId(int element, Name attribute) {
    return (attribute.local().equals("id") && attribute.uri().equals(XMLConstants.XML_NS_URI))
        || tree.index().dtd().attributesOf(tree.name(element)).stream()
            .anyMatch(declared -> declared.id() && declared.name().equals(attribute.qualified()));
  }

  void spend(long steps) {
    work.accept(steps);
  }
}
