package dev.treering.bench.internal.alerter;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.treering.alerter.Kind;
import dev.treering.alerter.Setting;
import dev.treering.alerter.Subscription;
import dev.treering.alerter.internal.VersionEvent;
import dev.treering.diff.ReadOptions;
import dev.treering.diff.Rule;
import dev.treering.diff.internal.delta.Diff;
import dev.treering.diff.internal.read.TreeReader;
import dev.treering.diff.internal.tree.Tree;
import java.time.Instant;
import java.util.List;

/**
 * Subscriptions in groups of eight, no two alike, and for each group a delta that fires just those
 * eight. Five of the eight watch every URL, so that the URL alone does not rule them out.
 */
final class Subscribers {
  static final int PER_GROUP = 8;

  private static final int PRODUCTS = 40;

  private Subscribers() {}

  static List<Subscription> group(int n) {
    String host = "shop" + n + ".example";
    return List.of(
        named("page", n).withUrl(url(n)),
        named("site", n).withUrl("https://" + host + "/*").withOn(Kind.INSERT).withPath("item"),
        named("host", n).withUrl("*://" + host + "/*.xml").withPath("item/price"),
        named("path", n).withPath("item/field" + n),
        named("key", n).withPath("item[sku='k" + n + "']/price"),
        named("word", n).withOn(Kind.INSERT).withPath("item").with(Setting.CONTAINS, "word" + n),
        named("value", n).withPath("item/status").withWhere("$new = 'v" + n + "'"),
        named("threshold", n).withPath("price").with(Setting.BELOW, Integer.toString(n + 1)));
  }

  static VersionEvent delta(int n) {
    String added = "<item><sku>new</sku><title>Just in, a word" + n + " lens</title></item>";
    Tree old = catalogue(n, (n + 1) + ".25", "listed", "few", "");
    Tree next = catalogue(n, n + ".75", "v" + n, "many", added);
    return new VersionEvent.Changed(url(n), 2, Instant.EPOCH, Diff.of(old, next, Rule.NONE));
  }

  private static Tree catalogue(int n, String price, String status, String field, String added) {
    StringBuilder xml = new StringBuilder("<shop><items>").append(added);
    for (int i = 0; i < PRODUCTS; i++) {
      xml.append("<item><sku>other" + i + "</sku><title>Camera number " + i + "</title>");
      xml.append("<price>" + (100 + i) + "</price><status>listed</status></item>");
    }
    xml.append("<item><sku>k" + n + "</sku><title>The watched camera</title>");
    xml.append("<price>$" + price + "</price><status>" + status + "</status>");
    xml.append("<field" + n + ">" + field + "</field" + n + "></item></items></shop>");
    return TreeReader.read(xml.toString().getBytes(UTF_8), ReadOptions.DEFAULT);
  }

  private static String url(int n) {
    return "https://shop" + n + ".example/catalogue.xml";
  }

  private static Subscription named(String form, int n) {
    return Subscription.named(form + "-" + n);
  }
}
