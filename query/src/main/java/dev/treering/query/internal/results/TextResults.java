package dev.treering.query.internal.results;

import java.io.IOException;
import java.io.Writer;
import net.sf.saxon.om.FunctionItem;
import net.sf.saxon.om.Item;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.trans.XPathException;

/** Values as they read, elements as XML, and maps and arrays as JSON. */
final class TextResults implements Results {
  private final Writer out;
  private final boolean oneLineEach;

  TextResults(Writer out, boolean oneLineEach) {
    this.out = out;
    this.oneLineEach = oneLineEach;
  }

  @Override
  public void add(Item item) throws IOException, XPathException {
    String text;
    if (item instanceof NodeInfo node && NodeXml.hasMarkup(node)) {
      text = oneLineEach ? NodeXml.oneLine(NodeXml.of(node)) : NodeXml.of(node);
    } else {
      text = item instanceof FunctionItem ? JsonResults.of(item) : item.getStringValue();
    }
    out.write(oneLineEach ? escaped(text) : text);
    out.write('\n');
  }

  /** Keeps the text on its line, and crawled control characters away from a terminal. */
  private static String escaped(String text) {
    StringBuilder line = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c != '\t' && JsonResults.isControl(c)) {
        line.append(JsonResults.escape(c));
      } else {
        line.append(c);
      }
    }
    return line.toString();
  }
}
