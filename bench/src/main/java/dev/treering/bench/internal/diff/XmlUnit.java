package dev.treering.bench.internal.diff;

import dev.treering.bench.internal.History.Pair;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.dom.DOMSource;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xmlunit.diff.DOMDifferenceEngine;
import org.xmlunit.diff.DifferenceEngine;

/** XMLUnit's engine with its default node matcher. Its size is that of its messages. */
final class XmlUnit implements Tool {
  private final DocumentBuilder parser;

  XmlUnit() throws ParserConfigurationException {
    DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
    factory.setCoalescing(true);
    parser = factory.newDocumentBuilder();
    parser.setEntityResolver((publicId, systemId) -> new InputSource(new StringReader("")));
  }

  @Override
  public String name() {
    return "XMLUnit";
  }

  @Override
  public Result compare(Pair pair, Deadline deadline) throws IOException, SAXException {
    long[] countAndSize = new long[2];
    DifferenceEngine engine = new DOMDifferenceEngine();
    engine.addComparisonListener((comparison, outcome) -> deadline.check());
    engine.addDifferenceListener(
        (comparison, outcome) -> {
          countAndSize[0]++;
          countAndSize[1] += comparison.toString().length() + 1;
        });
    try {
      engine.compare(parsed(pair.old()), parsed(pair.next()));
    } catch (RuntimeException e) {
      // XMLUnit wraps what its listeners throw.
      deadline.check();
      throw e;
    }
    return new Result(countAndSize[0], countAndSize[1]);
  }

  private DOMSource parsed(byte[] document) throws IOException, SAXException {
    return new DOMSource(parser.parse(new ByteArrayInputStream(document)));
  }
}
