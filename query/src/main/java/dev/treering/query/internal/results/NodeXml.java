package dev.treering.query.internal.results;

import java.io.StringWriter;
import java.util.Properties;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.stream.StreamResult;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.query.QueryResult;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.type.Type;

/** A node as text: its markup if it has any of its own, and otherwise its value. */
final class NodeXml {
  private NodeXml() {}

  static boolean hasMarkup(NodeInfo node) {
    int kind = node.getNodeKind();
    return kind != Type.TEXT && kind != Type.ATTRIBUTE && kind != Type.NAMESPACE;
  }

  static String of(NodeInfo node) throws XPathException {
    if (!hasMarkup(node)) {
      return node.getStringValue();
    }
    Properties properties = new Properties();
    properties.setProperty(OutputKeys.METHOD, "xml");
    properties.setProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
    StringWriter xml = new StringWriter();
    QueryResult.serialize(node, new StreamResult(xml), properties);
    return xml.toString();
  }

  /** Markup on one line. Indentation between tags goes, and other line breaks become references. */
  static String oneLine(String xml) {
    StringBuilder line = new StringBuilder(xml.length());
    int at = 0;
    for (int lineBreak = xml.indexOf('\n'); lineBreak >= 0; lineBreak = xml.indexOf('\n', at)) {
      int from = lineBreak;
      int to = lineBreak;
      while (from > at && xml.charAt(from - 1) <= ' ') {
        from--;
      }
      while (to < xml.length() && xml.charAt(to) <= ' ') {
        to++;
      }
      line.append(xml, at, from);
      if (!xml.startsWith(">", from - 1) || !xml.startsWith("<", to)) {
        line.append(xml.substring(from, to).replace("\n", "&#10;"));
      }
      at = to;
    }
    return line.append(xml, at, xml.length()).toString();
  }
}
