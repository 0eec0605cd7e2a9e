package dev.treering.query.internal.xdm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.treering.diff.ReadOptions;
import dev.treering.diff.internal.read.TreeReader;
import dev.treering.diff.internal.tree.Tree;
import dev.treering.query.internal.saxon.ConfinedSaxon;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XQueryEvaluator;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TreeDocumentTest {
  private static final Processor PROCESSOR = ConfinedSaxon.newProcessor();
  private static final String URL = "https://shop.example/a/b.xml";
  private static final List<String> DOCUMENTS =
      List.of(
          "<a/>",
          "<a> </a>",
          """
          <?xml version="1.0"?>\r
          <!DOCTYPE a [<!ENTITY e "one <i>two</i>"><!ATTLIST b d CDATA "4" k ID #IMPLIED>]>
          <!-- before --> <?go now?>
          <a xmlns="urn:a" xmlns:p="urn:p" xml:base="c/" xml:lang="fr">\r
            <b p:x="1" y='2\t3' xml:id="one">t&amp;<![CDATA[<u>]]>😀</b>
            <c xmlns="" xml:base="d.xml">
              <d>
                <e/>
              </d>
            </c><b k="two">&e; <i>x</i> <i>y</i></b>
            <!-- inside -->
            <p:f xml:space="preserve"> <g> </g> </p:f>
            <h><![CDATA[]]></h><h><![CDATA[ ]]><i/>&#10;</h>
          </a>
          <!-- after -->
          """,
          "<a>\n <b>\n  <c>\n   <d/>\n  </c>\n </b><e/>\n <?x?>\n</a>");

  static List<String> queries() {
    List<String> queries = new ArrayList<>();
    for (String axis :
        List.of(
            "child",
            "descendant",
            "descendant-or-self",
            "parent",
            "ancestor",
            "ancestor-or-self",
            "following",
            "following-sibling",
            "preceding",
            "preceding-sibling",
            "attribute")) {
      for (String test : List.of("node()", "*", "text()", "node()[1]")) {
        queries.add("(/ | //node()) ! string-join((" + axis + "::" + test + ") ! path(), ' ')");
      }
    }
    queries.addAll(
        List.of(
            "(reverse(//node()) | //@*) ! path()",
            "(/ | //node() | //@*) ! (name() || '=' || string() || namespace-uri())",
            "//* ! string-join(sort(in-scope-prefixes(.)), ' ')",
            "//* ! (base-uri() || has-children() || lang('fr'))",
            "count(distinct-values((//node() | //@*) ! generate-id()))",
            "id('one two') ! path()",
            "serialize(/)",
            "//* ! serialize(<x>{.}</x>)",
            "declare copy-namespaces no-preserve, inherit; //* ! serialize(<x>{.}</x>)",
            "deep-equal(/, parse-xml(serialize(/)))"));
    return queries;
  }

  @ParameterizedTest
  @MethodSource("queries")
  void answersAsSaxonDoesOnItsOwnTree(String query) throws SaxonApiException {
    for (String xml : DOCUMENTS) {
      XdmNode own =
          PROCESSOR.newDocumentBuilder().build(new StreamSource(new StringReader(xml), URL));
      TreeDocument view = new TreeDocument(PROCESSOR.getUnderlyingConfiguration(), read(xml), URL);
      assertThat(run(query, new XdmNode(view.getRootNode()))).as(xml).isEqualTo(run(query, own));
    }
  }

  @Test
  void walksTheDeepestDocumentAndReportsTheWork() throws SaxonApiException {
    Tree tree = read("<a>\n".repeat(10_000) + "</a>".repeat(10_000));
    AtomicLong work = new AtomicLong();
    TreeDocument view =
        new TreeDocument(PROCESSOR.getUnderlyingConfiguration(), tree, URL, work::addAndGet);
    String query = "count(//node()), string-length(), string-length(serialize(/))";
    assertThat(run(query, new XdmNode(view.getRootNode())))
        .containsExactly("20000", "10000", "80000");
    assertThat(work).hasValueGreaterThan(20_000);
  }

  private static Tree read(String xml) {
    return TreeReader.read(xml.getBytes(UTF_8), ReadOptions.DEFAULT);
  }

  private static List<String> run(String query, XdmNode context) throws SaxonApiException {
    XQueryEvaluator evaluator = ConfinedSaxon.xqueryCompiler(PROCESSOR).compile(query).load();
    evaluator.setContextItem(context);
    return evaluator.evaluate().stream().map(XdmItem::getStringValue).toList();
  }
}
