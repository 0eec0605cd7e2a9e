package dev.treering.warehouse.internal.write;

import static dev.treering.warehouse.internal.write.Outcome.Status.REJECTED;
import static dev.treering.warehouse.internal.write.Outcome.Status.REPEAT;
import static dev.treering.warehouse.internal.write.Outcome.Status.STORED;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.treering.diff.ReadOptions;
import dev.treering.warehouse.internal.Core;
import dev.treering.warehouse.internal.Crawls;
import dev.treering.warehouse.internal.Settings;
import dev.treering.warehouse.internal.write.Outcome.Status;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HtmlPolicyTest {
  private static final String XML = "<rates><rate>1</rate></rates>";
  private static final String PAGE = "<!doctype html><title>Rates</title><p>One euro buys a lot.";
  private static final String ERROR = "<html><head><title>502 Bad Gateway</title></head></html>";

  @TempDir Path folder;
  private Core core;

  @BeforeEach
  void open() {
    core = Core.open(folder, Settings.DEFAULT);
  }

  @AfterEach
  void close() {
    core.close();
  }

  @Test
  void htmlIsAcceptedOnItsThirdArrivalAndXmlAtOnce() {
    assertThat(crawl(XML, PAGE, PAGE, PAGE, XML))
        .containsExactly(STORED, REJECTED, REJECTED, STORED, STORED);
  }

  @Test
  void theArrivalsMustBeInARow() {
    assertThat(crawl(XML, PAGE, PAGE, XML, PAGE))
        .containsExactly(STORED, REJECTED, REJECTED, REPEAT, REJECTED);
  }

  @Test
  void aReplayIsNoArrivalAndARestartLosesNone() {
    crawl(XML, PAGE);
    assertThat(crawl(XML, PAGE, PAGE)).containsExactly(REPEAT, REJECTED, REJECTED);
    close();
    open();
    assertThat(crawl(XML, PAGE, PAGE, PAGE)).containsExactly(REPEAT, REJECTED, REJECTED, STORED);
    assertThat(crawl(XML, PAGE, PAGE, PAGE)).containsExactly(REPEAT, REJECTED, REJECTED, REPEAT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ERROR,
        "<html><head><title>Object moved</title></head><body><a href='/x'>here</a></body></html>",
        "<!DOCTYPE html><title>example.org | 522: Connection timed out</title><p>Try later",
        "<!DOCTYPE html><title>Shop</title><h1>Oops, something went wrong</h1>",
        "<!DOCTYPE html><title>Just a moment...</title><script>challenge()</script>",
        "<html><body>Seite nicht gefunden</body></html>",
        "<html><body></body></html>"
      })
  void anErrorPageIsNeverAcceptedByInsisting(String page) {
    assertThat(crawl(XML, page, page, page, page).subList(1, 5)).containsOnly(REJECTED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Error handling in Java", "The Fortune 500", "500 recipes for winter"})
  void anArticleIsNoErrorPageWhateverItsTitle(String title) {
    String page = "<!doctype html><title>" + title + "</title>" + "<p>Words and words.".repeat(200);
    assertThat(crawl(XML, page, page, page)).last().isEqualTo(STORED);
  }

  @Test
  void aPageLabelledAsXmlIsStillAPageAndForceStoresIt() {
    crawl(XML);
    ReadOptions labelled = ReadOptions.DEFAULT.withContentType("application/xml");
    byte[] page = ERROR.getBytes(UTF_8);
    assertThat(core.put(Crawl.body("u", Crawls.hour(1), page, labelled)).cause())
        .contains("error page");
    assertThat(core.put(Crawl.body("u", Crawls.hour(1), page, labelled, true)).status())
        .isEqualTo(STORED);
  }

  @Test
  void xhtmlMayFollowXhtml() {
    String xhtml =
        "<?xml version='1.0'?><html xmlns='http://www.w3.org/1999/xhtml'><body>%s</body></html>";
    assertThat(crawl(xhtml.formatted("Monday"), xhtml.formatted("Tuesday"))).containsOnly(STORED);
  }

  private List<Status> crawl(String... bodies) {
    List<Status> statuses = new ArrayList<>();
    for (int hour = 0; hour < bodies.length; hour++) {
      statuses.add(core.put(Crawls.of("u", hour, bodies[hour])).status());
    }
    return statuses;
  }
}
