package dev.treering.alerter.internal.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import com.rometools.rome.feed.synd.SyndEntry;
import com.rometools.rome.feed.synd.SyndFeed;
import com.rometools.rome.io.SyndFeedInput;
import dev.treering.alerter.Alert;
import dev.treering.alerter.Setting;
import dev.treering.alerter.Subscription;
import dev.treering.alerter.internal.Site;
import jakarta.mail.internet.MimeMessage;
import java.io.StringReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MailAndFeedTest {
  @TempDir Path folder;

  @Test
  void anHourlyDigestIsMailedWhenItsHourIsOver() throws Exception {
    GreenMail smtp =
        new GreenMail(new ServerSetup(0, "127.0.0.1", "smtp").dynamicPort().createCopy());
    smtp.getSmtp().getServerSetup().setServerStartupTimeout(30_000);
    smtp.start();
    try (Site site = new Site(folder)) {
      MailServer server =
          new MailServer("127.0.0.1:" + smtp.getSmtp().getPort(), null, "treering@example.org");
      DeliverySettings settings = DeliverySettings.of(new AddressRule(List.of()), server);
      site.publish("<P><Price>799 €</Price></P>");
      site.subscribe(
          Subscription.named("prix à suivre")
              .with(Setting.MAIL, "ann@example.org")
              .with(Setting.DIGEST, "hourly"));
      site.restart(at("10:05:00"));
      site.alerter().deliveries().start(settings);
      site.publish("<P><Price>699 €</Price></P>");
      site.publish("<P><Price>599 €</Price></P>");
      site.restart(at("11:00:01"));
      site.publish("<P><Price>499 €</Price></P>");
      site.alerter().deliveries().start(settings);
      await().until(() -> site.alerter().deliveries().pending() == 1);

      assertThat(smtp.getReceivedMessages()).hasSize(1);
      MimeMessage mail = smtp.getReceivedMessages()[0];
      assertThat(mail.getSubject()).isEqualTo("prix à suivre: 2 alerts");
      assertThat((String) mail.getContent())
          .containsSubsequence("update /P/Price", "- 799 €", "+ 699 €", "- 699 €", "+ 599 €")
          .doesNotContain("499 €");
    } finally {
      smtp.stop();
    }
  }

  @Test
  void aLocalRelayIsNotAskedForTlsNorAwaitedOnceItHasTakenTheMail() throws Exception {
    try (Site site = new Site(folder);
        ServerSocket smtp = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      MailServer server =
          new MailServer("127.0.0.1:" + smtp.getLocalPort(), null, "treering@example.org");
      site.subscribe(Subscription.named("all").with(Setting.MAIL, "ann@example.org"));
      site.publish("<p>news</p>");
      site.alerter().deliveries().start(DeliverySettings.of(new AddressRule(List.of()), server));
      smtp.setSoTimeout(30_000);
      try (Socket client = smtp.accept()) {
        // The answers up to the end of the message: greeting, EHLO, MAIL, RCPT, DATA, and the dot.
        client
            .getOutputStream()
            .write(
                "220 hi\r\n250-ok\r\n250 STARTTLS\r\n250 ok\r\n250 ok\r\n354 go\r\n250 taken\r\n"
                    .getBytes(UTF_8));
        await().until(() -> site.alerter().deliveries().pending() == 0);
        assertThat(new String(client.getInputStream().readAllBytes(), UTF_8))
            .contains("Subject: all");
      }
    }
  }

  @Test
  void aFeedReaderReadsTheFeedAndAPagesMarkupStaysText() throws Exception {
    try (Site site = new Site(folder)) {
      site.subscribe(Subscription.named("a <b> & c"));
      Alert first = site.publish("<p>plain</p>").get(0);
      Alert second = site.publish("<p>plain &lt;script>x&lt;/script></p>").get(0);
      String xml =
          AtomFeed.write(
              "a <b> & c",
              "http://localhost/api/alerts?a=1&b=2",
              List.of(second, first),
              alert -> "http://localhost/" + alert.version());
      SyndFeed feed = new SyndFeedInput().build(new StringReader(xml));
      assertThat(feed.getFeedType()).isEqualTo("atom_1.0");
      assertThat(feed.getTitle()).isEqualTo("Treering alerts: a <b> & c");
      assertThat(feed.getEntries())
          .extracting(SyndEntry::getUri)
          .containsExactly("urn:treering:alert:" + second.id(), "urn:treering:alert:" + first.id());
      SyndEntry entry = feed.getEntries().get(0);
      assertThat(entry.getUpdatedDate()).isEqualTo(second.time());
      assertThat(entry.getLink()).isEqualTo("http://localhost/2");
      assertThat(entry.getContents().get(0).getValue())
          .contains("&lt;script")
          .doesNotContain("<script");
    }
  }

  private static Clock at(String time) {
    return Clock.fixed(Instant.parse("2026-03-01T" + time + "Z"), ZoneOffset.UTC);
  }
}
