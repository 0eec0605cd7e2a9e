package dev.treering.diff.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.treering.diff.Format;
import java.util.Iterator;
import javax.xml.XMLConstants;
import javax.xml.namespace.NamespaceContext;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Attr;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** Runs the modifications with the JDK's XPath and DOM. */
class XUpdateFormatTest {
  private final XPath xpath = XPathFactory.newDefaultInstance().newXPath();

  @Test
  void theModificationsArriveAtTheNewDocument() throws Exception {
    for (Examples.Pair pair : Examples.pairs()) {
      String modifications = Examples.written(pair.old(), pair.next(), Format.XUPDATE);
      Document document = Examples.dom(pair.old());
      for (Node child : Examples.children(Examples.dom(modifications).getDocumentElement())) {
        if (child instanceof Element instruction) {
          run(instruction, document);
        }
      }
      assertThat(Examples.tree(Examples.xml(document)).hash(0))
          .as("%s%n%s", pair, modifications)
          .isEqualTo(Examples.tree(pair.next()).hash(0));
    }
  }

  private void run(Element instruction, Document document) throws Exception {
    xpath.setNamespaceContext(new Prefixes(instruction));
    NodeList selected =
        (NodeList)
            xpath.evaluate(instruction.getAttribute("select"), document, XPathConstants.NODESET);
    assertThat(selected.getLength()).as(instruction.getAttribute("select")).isOne();
    Node target = selected.item(0);
    String text = instruction.getTextContent();
    switch (instruction.getLocalName()) {
      case "insert-before" -> construct(instruction, target.getParentNode(), target);
      case "insert-after" ->
          construct(instruction, target.getParentNode(), target.getNextSibling());
      case "append" -> construct(instruction, target, null);
      case "update" -> target.setTextContent(text);
      case "rename" -> {
        String prefix = text.contains(":") ? text.substring(0, text.indexOf(':')) : null;
        document.renameNode(target, instruction.lookupNamespaceURI(prefix), text);
      }
      default -> {
        assertThat(instruction.getLocalName()).isEqualTo("remove");
        if (target instanceof Attr attribute) {
          attribute.getOwnerElement().removeAttributeNode(attribute);
        } else {
          target.getParentNode().removeChild(target);
        }
      }
    }
  }

  private static void construct(Node content, Node parent, Node before) {
    Document document = parent instanceof Document top ? top : parent.getOwnerDocument();
    for (Node child : Examples.children(content)) {
      if (!XUpdateFormat.NAMESPACE.equals(child.getNamespaceURI())) {
        parent.insertBefore(document.importNode(child, true), before);
        continue;
      }
      String name = ((Element) child).getAttribute("name");
      String namespace = ((Element) child).getAttribute("namespace");
      String uri = namespace.isEmpty() ? null : namespace;
      String text = child.getTextContent();
      switch (child.getLocalName()) {
        case "attribute" -> ((Element) parent).setAttributeNS(uri, name, text);
        case "text" -> parent.insertBefore(document.createTextNode(text), before);
        case "comment" -> parent.insertBefore(document.createComment(text), before);
        case "element" ->
            construct(
                child, parent.insertBefore(document.createElementNS(uri, name), before), null);
        default -> parent.insertBefore(document.createProcessingInstruction(name, text), before);
      }
    }
  }

  private record Prefixes(Element scope) implements NamespaceContext {
    @Override
    public String getNamespaceURI(String prefix) {
      return prefix.equals("xml") ? XMLConstants.XML_NS_URI : scope.lookupNamespaceURI(prefix);
    }

    @Override
    public String getPrefix(String uri) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Iterator<String> getPrefixes(String uri) {
      throw new UnsupportedOperationException();
    }
  }
}
