package dev.treering.warehouse.internal.alerts;

import dev.treering.alerter.internal.SubscriptionCheck;
import dev.treering.alerter.internal.filter.Periods;
import dev.treering.diff.TreeringException;
import dev.treering.store.internal.UrlPattern;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * A stored XQuery, whose result is kept as a document.
 *
 * @param url the documents that it runs on, and whose changes run it
 * @param every a period; if given, it runs that often and not on changes
 */
public record ContinuousQuery(
    String name, String query, @Nullable String url, @Nullable String every) {
  /** What the URL of every result starts with. */
  public static final String RESULTS = "treering:query/";

  /** Returns the URL of the result. */
  public String resultUrl() {
    return RESULTS + URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20");
  }

  @Nullable Duration period() {
    return every == null ? null : Periods.parse("every", every);
  }

  void check() {
    SubscriptionCheck.checkName(name);
    if (period() == null && url == null) {
      throw new TreeringException("a continuous query needs a url to follow, or a period (every)");
    }
    if (url != null && UrlPattern.of(url).matches(resultUrl())) {
      throw new TreeringException(
          "'" + url + "' would make the query read its own result; narrow it, as in 'http*'");
    }
    if (period() == null && url != null && url.startsWith(RESULTS)) {
      throw new TreeringException("a query over other queries' results needs a period (every)");
    }
  }
}
