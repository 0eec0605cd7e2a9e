package dev.treering.warehouse.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.treering.diff.ReadOptions;
import dev.treering.query.Query;
import dev.treering.query.QueryLimits;
import dev.treering.query.ResultFormat;
import dev.treering.store.internal.documents.VersionRecord;
import dev.treering.testing.SharedData;
import dev.treering.warehouse.internal.write.Crawl;
import dev.treering.warehouse.internal.write.Outcome;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.transform.sax.SAXSource;
import net.sf.saxon.s9api.DocumentBuilder;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.UnprefixedElementMatchingPolicy;
import net.sf.saxon.s9api.WhitespaceStrippingPolicy;
import net.sf.saxon.s9api.XQueryCompiler;
import net.sf.saxon.s9api.XQueryEvaluator;
import net.sf.saxon.s9api.XQueryExecutable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.XMLFilterImpl;

/** Holds queries and node histories to what the original files of the shared histories say. */
class QueriesOnHistoriesTest {
  private static final String QUERIES =
      """
      let $records := //(item | entry | url | dependency | trans-unit | Section | symbol | Rate
                         | record | situation | section | section1 | feature)
      let $middle := $records[count($records) idiv 2 + 1]
      return string-join((
        count(//node()), count(//comment()), count(//@*), string-length(string(/)),
        sum(//@* ! string-length()), count($records), /node() ! name(), namespace-uri(/*),
        $records[position() mod 20 = 1] ! normalize-space((guid, id, loc, artifactId, @*:id)[1]),
        sum(//Rate[@*:currency = ('EUR', 'USD')]),
        $middle ! (
          path(), string(), count(preceding-sibling::node()), following::text()[2],
          sort(in-scope-prefixes(.)), ancestor::*/name(),
          descendant-or-self::*/@* ! (name() || '=' || .)),
        serialize($records[last()])), '&#10;')
      """;

  private record Stored(String url, int version, Path file) {}

  private static final List<Stored> STORED = new ArrayList<>();
  private static Core core;

  @BeforeAll
  static void storeTheHistories(@TempDir Path folder) throws IOException {
    Path histories = SharedData.histories();
    core = Core.open(folder, Settings.DEFAULT);
    List<String[]> rows =
        Files.readAllLines(histories.resolve("manifest-xml.tsv")).stream()
            .map(line -> line.split("\t"))
            .filter(row -> !row[0].equals("url"))
            .toList();
    List<CompletableFuture<Outcome>> outcomes = new ArrayList<>();
    for (String[] row : rows) {
      byte[] bytes = Files.readAllBytes(histories.resolve(row[2]));
      outcomes.add(
          core.submit(Crawl.body(row[0], Instant.parse(row[1]), bytes, ReadOptions.DEFAULT)));
    }
    for (int i = 0; i < rows.size(); i++) {
      Outcome outcome = outcomes.get(i).join();
      VersionRecord version = outcome.version();
      // Saxon refuses the near-XML that was stored as repaired.
      if (version != null && !version.repaired() && !version.html()) {
        STORED.add(new Stored(outcome.url(), version.number(), histories.resolve(rows.get(i)[2])));
      }
    }
  }

  @AfterAll
  static void close() {
    if (core != null) {
      core.close();
    }
  }

  @Test
  void everyVersionAnswersAsSaxonDoesOnItsFile() throws Exception {
    Processor saxon = new Processor(false);
    XQueryCompiler compiler = saxon.newXQueryCompiler();
    compiler.setUnprefixedElementMatchingPolicy(UnprefixedElementMatchingPolicy.ANY_NAMESPACE);
    XQueryExecutable plain = compiler.compile(QUERIES);
    DocumentBuilder builder = saxon.newDocumentBuilder();
    builder.setWhitespaceStrippingPolicy(WhitespaceStrippingPolicy.NONE);
    for (String url : STORED.stream().map(Stored::url).distinct().toList()) {
      List<Stored> versions = STORED.stream().filter(each -> each.url().equals(url)).toList();
      CompletableFuture<String[]> answers =
          CompletableFuture.supplyAsync(() -> answers(url, versions));
      List<String> expected = new ArrayList<>();
      for (Stored stored : versions) {
        XQueryEvaluator evaluator = plain.load();
        InputSource file = new InputSource(stored.file().toUri().toString());
        evaluator.setContextItem(builder.build(new SAXSource(withoutExternalDtd(), file)));
        expected.add(evaluator.evaluateSingle().getStringValue());
      }
      for (int i = 0; i < versions.size(); i++) {
        assertThat(answers.join()[i]).as("%s", versions.get(i)).isEqualTo(expected.get(i));
      }
    }
    assertThat(STORED).hasSizeGreaterThan(1250);
  }

  private static String[] answers(String url, List<Stored> versions) {
    List<String> numbers = versions.stream().map(stored -> "" + stored.version()).toList();
    String text =
        "(%s) ! tr:doc('%s', .) ! ((%s) || '&#xE000;')"
            .formatted(String.join(",", numbers), url, QUERIES);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    core.queries()
        .run(
            Query.of(text)
                .withFormat(ResultFormat.RAW)
                .withLimits(QueryLimits.DEFAULT.withTime(Duration.ofMinutes(5))),
            out);
    return out.toString(UTF_8).split("\ue000\n", -1);
  }

  @Test
  void theHistoryOfEachRateIsTheSeriesInTheFiles() throws IOException {
    List<Stored> versions =
        STORED.stream().filter(each -> each.file().toString().contains("rates-bnr")).toList();
    for (String currency : List.of("EUR", "USD", "JPY", "XAU", "MDL")) {
      Pattern rate = Pattern.compile("currency=\"" + currency + "\"[^>]*>([^<]*)<");
      List<String> series = new ArrayList<>();
      String last = "";
      for (Stored stored : versions) {
        Matcher found = rate.matcher(Files.readString(stored.file()));
        if (found.find() && !found.group(1).equals(last)) {
          last = found.group(1);
          series.add(stored.version() + " " + last);
        }
      }
      assertThat(
              core.queries().history(versions.get(0).url(), "Rate[@currency='" + currency + "']"))
          .map(row -> row.version() + " " + row.value())
          .hasSizeGreaterThan(100)
          .isEqualTo(series);
    }
  }

  /** A parser that loads no DTD. An entity that only a DTD defines stays "&name;", as ours do. */
  private static XMLReader withoutExternalDtd() throws Exception {
    SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
    factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
    factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
    return new XMLFilterImpl(factory.newSAXParser().getXMLReader()) {
      @Override
      public void skippedEntity(String name) throws SAXException {
        if (!name.startsWith("%")) {
          characters(("&" + name + ";").toCharArray(), 0, name.length() + 2);
        }
      }
    };
  }
}
