package dev.treering.diff.internal.path;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.treering.diff.ReadOptions;
import dev.treering.diff.TreeringException;
import dev.treering.diff.internal.read.TreeReader;
import dev.treering.diff.internal.tree.NodeKind;
import dev.treering.diff.internal.tree.Tree;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Attr;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class NodePathTest {
  private static final Tree FEED =
      read(
          """
          <rss xmlns="urn:feed" xmlns:m="urn:media" xmlns:media="urn:media">
            <item id="it's"><guid> a </guid><title>One</title><m:title>Clip</m:title></item>
            <item m:id="2" xml:lang="fr"><guid>b</guid><title>Two<!--c--><?p d?>Too</title></item>
          </rss>
          """);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          /rss/item[1]/title                        | One,Clip
          /rss/item/media:title                     | Clip
          /rss/item/m:*                             | Clip
          /rss/item/unbound:title                   | ``
          /rss/item/@id                             | it's,2
          /rss/item/@m:id                           | 2
          //@xml:lang                               | fr
          /rss/item[guid='a']/title[1]              | One
          /rss/item[@id="it's"]/title[last()]       | Clip
          /rss/item[@id='it''s']/title[2]           | Clip
          //title/text()[2]                         | Too
          //comment()                               | c
          //processing-instruction('p')             | d
          //item[@id > 1.5 and not(m:title)]/guid   | b
          //title[ends-with(., 'ip')]               | Clip
          """)
  void findsValues(String path, String expected) {
    assertThat(String.join(",", NodePath.parse(path).values(FEED, 0))).isEqualTo(expected);
  }

  @Test
  void aKeySplitsIntoItsRecordAndItsField() {
    NodePath key = NodePath.parse("item/guid");
    int[] records = key.head(1).select(FEED);
    assertThat(records).hasSize(2);
    assertThat(key.tail(1).values(FEED, records[1])).containsExactly("b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
          ``             ~ position 1: expected a name, found the end
          item[          ~ position 6: expected a name
          item[a='x]     ~ position 8: this quote is never closed
          item[a=x]      ~ position 8: expected a quoted string or a number
          item/          ~ position 6: expected a name
          @id/x          ~ position 4: an attribute must be the last step
          a/../b         ~ position 3: a path only goes down
          a[0]           ~ position 3: a position is a whole number
          a|b            ~ position 2: '|' is not supported
          child::a       ~ position 1: axes are not supported
          a[count(b)>1]  ~ position 3: count() is not supported
          a b            ~ position 3: expected '/'
          """)
  void refusesWithThePosition(String path, String message) {
    assertThatThrownBy(() -> NodePath.parse(path))
        .isInstanceOf(TreeringException.class)
        .hasMessageContaining(message);
  }

  @Test
  void needsNoStackForDepth() {
    Tree deep = read("<a>".repeat(9_999) + "<b/>" + "</a>".repeat(9_999));
    NodePath path = NodePath.parse("/a//a//a/b");
    assertThat(path.select(deep)).containsExactly(10_000);
    assertThat(path.matches(deep, 10_000)).isTrue();
    assertThatThrownBy(() -> NodePath.parse("a" + "[a".repeat(10_000)))
        .hasMessageContaining("nest more than");
  }

  @Test
  void selectingAndMatchingBothAgreeWithXpath() throws Exception {
    long seed = Long.getLong("seed", 7);
    Random random = new Random(seed);
    XPath xpath = XPathFactory.newDefaultInstance().newXPath();
    int nonEmpty = 0;
    for (int round = 0; round < 40; round++) {
      String xml = element(random, 0, new int[1]);
      Tree tree = read(xml);
      Document dom =
          DocumentBuilderFactory.newDefaultInstance()
              .newDocumentBuilder()
              .parse(new ByteArrayInputStream(xml.getBytes(UTF_8)));
      for (int i = 0; i < 25; i++) {
        String text = path(random);
        NodePath path = NodePath.parse(text);
        String rooted = text.startsWith("/") ? text : "//" + text;
        List<String> expected = ids((NodeList) xpath.evaluate(rooted, dom, XPathConstants.NODESET));
        assertThat(Arrays.stream(path.select(tree)).mapToObj(n -> tree.attribute(n, "n")).toList())
            .as("seed %d: %s in %s", seed, text, xml)
            .isEqualTo(expected);
        assertThat(IntStream.range(0, tree.size()).filter(n -> matches(path, tree, n)).toArray())
            .as("seed %d: %s in %s", seed, text, xml)
            .isEqualTo(path.select(tree));
        nonEmpty += expected.isEmpty() ? 0 : 1;
      }
    }
    assertThat(nonEmpty).isGreaterThan(200);
  }

  private static boolean matches(NodePath path, Tree tree, int node) {
    return path.matches(tree, node)
        || (tree.kind(node) == NodeKind.ELEMENT
            && tree.attributes(node).stream()
                .anyMatch(attribute -> path.matchesAttribute(tree, node, attribute.name())));
  }

  private static List<String> ids(NodeList nodes) {
    List<String> ids = new ArrayList<>();
    for (int i = 0; i < nodes.getLength(); i++) {
      Element element =
          nodes.item(i) instanceof Attr attr ? attr.getOwnerElement() : (Element) nodes.item(i);
      ids.add(element.getAttribute("n"));
    }
    return ids;
  }

  private static String element(Random random, int depth, int[] count) {
    String name = pick(random, "a", "b");
    StringBuilder xml = new StringBuilder("<" + name + " n='" + count[0]++ + "'");
    xml.append(pick(random, ">", " k='1'>", " k='2'>"));
    int children = depth > 3 ? 0 : random.nextInt(4) + (depth == 0 ? 2 : 0);
    for (int i = 0; i < children; i++) {
      xml.append(element(random, depth + 1, count));
    }
    return xml.append(children == 0 ? pick(random, "x", "y", "") : "") + "</" + name + ">";
  }

  private static String path(Random random) {
    StringBuilder path = new StringBuilder(pick(random, "", "", "/", "//"));
    for (int steps = 1 + random.nextInt(3); steps > 0; steps--) {
      path.append(pick(random, "a", "b", "*"));
      if (random.nextBoolean()) {
        path.append(
            pick(
                random,
                "[2]",
                "[last()]",
                "[@k='1'][2]",
                "[1][@k]",
                "[a='x' or @k>1]",
                "[not(b)]",
                "[.//b/@k='2']",
                "[contains(., 'xy')]"));
      }
      path.append(steps > 1 ? pick(random, "/", "//") : pick(random, "", "", "/@k", "//@k[.='1']"));
    }
    return path.toString();
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static Tree read(String xml) {
    return TreeReader.read(xml.getBytes(UTF_8), ReadOptions.DEFAULT);
  }
}
