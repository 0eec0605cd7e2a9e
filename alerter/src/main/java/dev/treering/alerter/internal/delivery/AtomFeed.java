package dev.treering.alerter.internal.delivery;

import dev.treering.alerter.Alert;
import dev.treering.alerter.internal.match.AlertWording;
import dev.treering.diff.internal.tree.XmlText;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Alerts as an Atom feed (RFC 4287). */
public final class AtomFeed {
  /** The feed's media type. */
  public static final String MEDIA_TYPE = "application/atom+xml";

  private AtomFeed() {}

  /**
   * Writes a feed.
   *
   * @param subscription whose alerts these are, or null for all
   * @param self the feed's own address
   * @param alerts newest first
   * @param link gives the address at which an alert's version can be seen
   */
  public static String write(
      @Nullable String subscription,
      String self,
      List<Alert> alerts,
      Function<Alert, String> link) {
    Instant updated =
        alerts.stream().map(Alert::time).max(Comparator.naturalOrder()).orElse(Instant.EPOCH);
    String title = "Treering alerts" + (subscription == null ? "" : ": " + subscription);
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.append("<feed xmlns=\"http://www.w3.org/2005/Atom\">\n");
    xml.append(element("id", "urn:treering:feed:" + AlertWording.id(title)));
    xml.append(element("title", AlertText.line(title)));
    xml.append(element("updated", updated.toString()));
    xml.append("<author><name>Treering</name></author>\n").append(link("self", self));
    for (Alert alert : alerts) {
      xml.append("<entry>\n").append(element("id", "urn:treering:alert:" + alert.id()));
      xml.append(element("title", AlertText.title(alert)));
      xml.append(element("updated", alert.time().toString()));
      xml.append(link("alternate", link.apply(alert)));
      // As HTML, since readers would run the lines of plain text together.
      String html = "<pre>" + escape(AlertText.body(alert)) + "</pre>";
      xml.append("<content type=\"html\">").append(escape(html)).append("</content>\n</entry>\n");
    }
    return xml.append("</feed>\n").toString();
  }

  private static String element(String name, String text) {
    return "<" + name + ">" + escape(text) + "</" + name + ">\n";
  }

  private static String link(String relation, String address) {
    return "<link rel=\"" + relation + "\" href=\"" + XmlText.escapeAttribute(address) + "\"/>\n";
  }

  /** A URL or a name can hold the two characters that XML cannot. */
  private static String escape(String text) {
    return XmlText.escape(text.replace('\ufffe', '\ufffd').replace('\uffff', '\ufffd'));
  }
}
