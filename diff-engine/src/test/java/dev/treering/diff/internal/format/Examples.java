package dev.treering.diff.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.treering.diff.Format;
import dev.treering.diff.ReadOptions;
import dev.treering.diff.Rule;
import dev.treering.diff.internal.delta.Diff;
import dev.treering.diff.internal.read.TreeReader;
import dev.treering.diff.internal.tree.Tree;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Document;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;

/** Pairs of documents that every format must handle, and the means to look at the output. */
public final class Examples {
  private static final String[][] AWKWARD = {
    {"<a/>", "<b/>"},
    {"<a>x</a>", "<a/>"},
    {"<a>\n  <b/>\n  <c/>\n</a>", "<a>\n  <c/>\n  <d>1</d>\n  <b/>\n</a>"},
    {"<a> <b/> <c/> </a>", "<a><b/><c/>text</a>"},
    {"<p>one <b>two</b> three</p>", "<p>one two three</p>"},
    {"<a>\n old\n</a>", "<a>\n new\n</a>"},
    {"<a> <![CDATA[x]]> y<b/>z</a>", "<a> <![CDATA[x]]> y<b/>w</a>"},
    {"<a x='1' y='2'/>", "<a y='&#9;&quot;3' z='&lt;' xml:lang='fr'/>"},
    {"<a><b/></a>", "<a><b xmlns:p='urn:p' p:x='1'/></a>"},
    {"<a xmlns='urn:a'><b/></a>", "<a xmlns='urn:a'><b/><c xmlns=''><d xmlns='urn:d'/></c></a>"},
    {"<p:a xmlns:p='urn:1'><p:b>1</p:b></p:a>", "<q:a xmlns:q='urn:1'><q:b>2</q:b></q:a>"},
    {
      "<a><p:b xmlns:p='urn:1'>1</p:b><p:b xmlns:p='urn:2'>1</p:b></a>",
      "<a><p:b xmlns:p='urn:1'>2</p:b><p:b xmlns:p='urn:2'>3</p:b></a>"
    },
    {"<a><!--x--><?p 1?><b/></a>", "<a><!--y--><?p 2?><b><!--z--></b></a>"},
    {"<a/>", "<!--before--><a/><?after it?>"},
    {"<a><b><c>deep text</c></b></a>", "<a><c><b>deep text</b></c></a>"},
    {"<a xmlns:tr='urn:t'><tr:b>😀</tr:b></a>", "<a xmlns:tr='urn:t'><tr:b>😁</tr:b></a>"},
  };

  private static final String[] LEAVES = {"one ", "two", "\n", "<!--c-->", "<?p i?>", "<e/>"};

  private Examples() {}

  /** Two versions; a random pair's name holds its seed. */
  public record Pair(String name, String old, String next) {}

  /** Returns the awkward pairs both ways round, and random ones. */
  static List<Pair> pairs() {
    List<Pair> pairs = new ArrayList<>();
    for (String[] pair : AWKWARD) {
      pairs.add(new Pair(pair[0] + " to " + pair[1], pair[0], pair[1]));
      if (!pair[1].startsWith("<!--")) {
        pairs.add(new Pair(pair[1] + " to " + pair[0], pair[1], pair[0]));
      }
    }
    for (int seed = 0; seed < 300; seed++) {
      pairs.add(new Pair("seed " + seed, random(seed, 0), random(seed, 1)));
    }
    return pairs;
  }

  /** Two variants of one seed make most of their choices alike. */
  private static String random(int seed, int variant) {
    StringBuilder xml = new StringBuilder("<r xmlns:n='urn:n'>");
    Random shared = new Random(seed);
    Random own = new Random(seed * 31L + variant + 1000);
    List<String> open = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      int common = shared.nextInt(1000);
      int choice = own.nextInt(8) == 0 ? own.nextInt(1000) : common;
      if (choice % 4 == 0) {
        open.add(List.of("a", "b", "n:c").get(choice % 3));
        xml.append('<').append(open.get(open.size() - 1));
        xml.append(choice % 5 == 0 ? " n:k='" + choice % 7 + "'>" : ">");
      } else if (choice % 4 == 1 && !open.isEmpty()) {
        xml.append("</").append(open.remove(open.size() - 1)).append('>');
      } else {
        xml.append(LEAVES[choice / 4 % LEAVES.length]);
      }
    }
    while (!open.isEmpty()) {
      xml.append("</").append(open.remove(open.size() - 1)).append('>');
    }
    return xml.append("</r>").toString();
  }

  public static Tree tree(String xml) {
    return TreeReader.read(xml.getBytes(UTF_8), ReadOptions.DEFAULT);
  }

  public static Diff diff(String old, String next) {
    return Diff.of(tree(old), tree(next), Rule.NONE);
  }

  public static String written(Diff diff, Format format, FormatOptions options) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Formats.write(diff, format, options, out);
    return out.toString(UTF_8);
  }

  public static String written(String old, String next, Format format) {
    return written(diff(old, next), format, FormatOptions.DEFAULT);
  }

  static Document dom(String xml) throws Exception {
    DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
    factory.setCoalescing(true);
    DocumentBuilder parser = factory.newDocumentBuilder();
    parser.setEntityResolver((publicId, systemId) -> new InputSource(new StringReader("")));
    return parser.parse(new ByteArrayInputStream(xml.getBytes(UTF_8)));
  }

  static List<Node> children(Node parent) {
    List<Node> children = new ArrayList<>();
    for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
      children.add(child);
    }
    return children;
  }

  static String xml(Document document) throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    document.normalizeDocument();
    TransformerFactory.newDefaultInstance()
        .newTransformer()
        .transform(new DOMSource(document), new StreamResult(out));
    return out.toString(UTF_8);
  }
}
