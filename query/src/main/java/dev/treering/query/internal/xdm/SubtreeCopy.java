package dev.treering.query.internal.xdm;

import net.sf.saxon.event.Receiver;
import net.sf.saxon.event.ReceiverOption;
import net.sf.saxon.om.AttributeInfo;
import net.sf.saxon.om.AttributeMap;
import net.sf.saxon.om.CopyOptions;
import net.sf.saxon.om.NameOfNode;
import net.sf.saxon.om.NamespaceMap;
import net.sf.saxon.om.NodeName;
import net.sf.saxon.s9api.Location;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.tree.util.Navigator;
import net.sf.saxon.type.Type;
import net.sf.saxon.type.Untyped;

/** Sends a subtree to a receiver. Saxon's own copy recurses, and a document may be very deep. */
final class SubtreeCopy {
  private SubtreeCopy() {}

  static void write(TreeNode top, Receiver out, int options, Location location)
      throws XPathException {
    TreeNode node = top;
    while (node != null) {
      top.document.spend(1);
      open(node, out, options, location);
      TreeNode next = node.firstChild();
      for (TreeNode done = node; next == null && done != null; done = done.getParent()) {
        close(done, out);
        if (done.order() == top.order()) {
          return;
        }
        next = done.nextSibling();
      }
      node = next;
    }
  }

  private static void open(TreeNode node, Receiver out, int options, Location location)
      throws XPathException {
    switch (node.getNodeKind()) {
      case Type.DOCUMENT -> out.startDocument(CopyOptions.getStartDocumentProperties(options));
      case Type.ELEMENT -> {
        NodeName name = NameOfNode.makeName(node);
        AttributeMap attributes = node.attributes();
        out.startElement(
            name,
            Untyped.getInstance(),
            attributes,
            CopyOptions.includes(options, CopyOptions.ALL_NAMESPACES)
                ? node.getAllNamespaces()
                : namespacesUsed(name, attributes),
            location,
            ReceiverOption.BEQUEATH_INHERITED_NAMESPACES_ONLY | ReceiverOption.NAMESPACE_OK);
      }
      default -> Navigator.copy(node, out, options, location);
    }
  }

  private static void close(TreeNode node, Receiver out) throws XPathException {
    if (node.getNodeKind() == Type.DOCUMENT) {
      out.endDocument();
    } else if (node.getNodeKind() == Type.ELEMENT) {
      out.endElement();
    }
  }

  private static NamespaceMap namespacesUsed(NodeName element, AttributeMap attributes) {
    NamespaceMap used = with(NamespaceMap.emptyMap(), element);
    for (AttributeInfo attribute : attributes) {
      used = with(used, attribute.getNodeName());
    }
    return used;
  }

  private static NamespaceMap with(NamespaceMap namespaces, NodeName name) {
    return name.getNamespaceUri().isEmpty() || name.getPrefix().equals("xml")
        ? namespaces
        : namespaces.put(name.getPrefix(), name.getNamespaceUri());
  }
}
