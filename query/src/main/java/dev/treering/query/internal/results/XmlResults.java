package dev.treering.query.internal.results;

import dev.treering.diff.internal.tree.XmlText;
import java.io.IOException;
import java.io.Writer;
import net.sf.saxon.om.FunctionItem;
import net.sf.saxon.om.Item;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.trans.XPathException;

/** One {@code results} document: markup as it is, and any other item in a {@code value}. */
final class XmlResults implements Results {
  private final Writer out;
  private boolean begun;

  XmlResults(Writer out) {
    this.out = out;
  }

  @Override
  public void add(Item item) throws IOException, XPathException {
    String xml;
    if (item instanceof NodeInfo node && NodeXml.hasMarkup(node)) {
      xml = NodeXml.of(node);
    } else {
      String text = item instanceof FunctionItem ? JsonResults.of(item) : item.getStringValue();
      xml = "<value>" + XmlText.escape(text) + "</value>";
    }
    out.write(begun ? "" : "<results>\n");
    begun = true;
    out.write(xml);
    out.write('\n');
  }

  @Override
  public void finish() throws IOException {
    out.write(begun ? "</results>\n" : "<results/>\n");
  }
}
