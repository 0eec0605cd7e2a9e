package dev.treering.bench.internal.query;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.treering.bench.internal.Benchmark;
import dev.treering.bench.internal.Run;
import dev.treering.bench.internal.Table;
import dev.treering.bench.internal.Timing;
import dev.treering.bench.internal.simulator.Catalogue;
import dev.treering.diff.ReadOptions;
import dev.treering.query.NodeValue;
import dev.treering.query.internal.past.History;
import dev.treering.query.internal.past.Past;
import dev.treering.query.internal.saxon.ConfinedSaxon;
import dev.treering.query.internal.xdm.TreeDocument;
import dev.treering.store.internal.documents.VersionRecord;
import dev.treering.warehouse.internal.Core;
import dev.treering.warehouse.internal.Settings;
import dev.treering.warehouse.internal.write.Crawl;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XPathSelector;
import net.sf.saxon.s9api.XdmNode;

/** One price's history from the deltas, beside rebuilding and querying every version. */
public final class HistoryBenchmark implements Benchmark {
  private static final String URL = "https://shop.example/catalogue.xml";
  private static final int EDITS = 5;

  @Override
  public String name() {
    return "history";
  }

  @Override
  public String description() {
    return "one node's history over 1,000 versions, against rebuilding and querying each";
  }

  @Override
  public void measure(Run run) throws Exception {
    int versions = run.isSmoke() ? 100 : 1000;
    Duration budget = Duration.ofMillis(run.isSmoke() ? 200 : 3000);
    Table table = new Table("document, KB", "history, ms", "rebuild and query, ms", "ratio");
    double least = Double.MAX_VALUE;
    for (int kilobytes : new int[] {50, 500}) {
      try (Core core = Core.open(run.scratch(), Settings.DEFAULT)) {
        String path = store(core, kilobytes, versions);
        if (!followed(core, path).equals(rebuilt(core, path))) {
          throw new IllegalStateException("the two ways give different series");
        }
        double history = Timing.median(budget, () -> followed(core, path));
        double rebuild = Timing.median(budget, () -> rebuilt(core, path));
        table.row(kilobytes, history / 1e6, rebuild / 1e6, rebuild / history);
        least = Math.min(least, rebuild / history);
      }
    }
    run.say(
        ("A catalogue has %d versions. In each, the price that is followed changes, and %d others."
                + " The rebuilding walks the versions in order, in this process, with one compiled"
                + " XPath.")
            .formatted(versions, EDITS));
    run.say(table);
    run.atLeast("times faster than rebuilding and querying, at the least", least, 10);
  }

  /** Stores the versions, and returns the path of the price to follow. */
  private static String store(Core core, int kilobytes, int versions) {
    String xml = new String(Catalogue.ofSize(kilobytes * 1000, 1), UTF_8);
    String[] parts = xml.split("(?=</price>)");
    Random random = new Random(1);
    int followed = parts.length / 2;
    Instant start = Instant.parse("2020-01-01T00:00:00Z");
    for (int version = 0; version < versions; version++) {
      for (int edit = 0; edit <= EDITS; edit++) {
        int at = edit == 0 ? followed : random.nextInt(parts.length - 1);
        String tag = parts[at].substring(0, parts[at].lastIndexOf('>') + 1);
        parts[at] = tag + random.nextInt(1000) + ".99";
      }
      byte[] bytes = String.join("", parts).getBytes(UTF_8);
      core.put(Crawl.body(URL, start.plusSeconds(3600L * version), bytes, ReadOptions.DEFAULT));
    }
    return "//product[sku='"
        + parts[followed].replaceAll("(?s).*<sku>(.*?)</sku>.*", "$1")
        + "']/price";
  }

  private static List<String> followed(Core core, String path) {
    return core.queries().history(URL, path).stream().map(NodeValue::value).toList();
  }

  private static List<String> rebuilt(Core core, String path) throws SaxonApiException {
    Processor processor = ConfinedSaxon.newProcessor();
    XPathSelector selector = ConfinedSaxon.xpathCompiler(processor).compile(path).load();
    List<String> series = new ArrayList<>();
    try (Past past = core.past()) {
      History history = past.document(URL);
      for (VersionRecord version : history.log()) {
        TreeDocument view =
            new TreeDocument(processor.getUnderlyingConfiguration(), history.tree(version), URL);
        selector.setContextItem(new XdmNode(view.getRootNode()));
        String value = selector.evaluateSingle().getStringValue();
        if (series.isEmpty() || !series.get(series.size() - 1).equals(value)) {
          series.add(value);
        }
      }
    }
    return series;
  }
}
