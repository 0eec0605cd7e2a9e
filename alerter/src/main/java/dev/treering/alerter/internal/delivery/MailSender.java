package dev.treering.alerter.internal.delivery;

import dev.treering.alerter.Setting;
import dev.treering.alerter.Subscription;
import dev.treering.diff.TreeringException;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.UnsupportedEncodingException;
import java.time.Clock;
import java.time.Duration;
import java.util.Date;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Mails messages as plain text. A message sent twice has the same Message-ID. */
public final class MailSender implements Sender {
  private static final String CHARSET = "UTF-8";

  private final @Nullable MailServer server;
  private final Duration timeout;
  private final Clock clock;

  MailSender(DeliverySettings settings, Clock clock) {
    server = settings.mail();
    timeout = settings.timeout();
    this.clock = clock;
  }

  /** Reads a comma list of addresses. */
  public static InternetAddress[] recipients(String list) {
    try {
      InternetAddress[] addresses = InternetAddress.parse(list);
      if (addresses.length == 0 || list.chars().anyMatch(Character::isISOControl)) {
        throw new AddressException("expected name@example.org");
      }
      for (InternetAddress address : addresses) {
        address.validate();
        address.setPersonal(address.getPersonal(), CHARSET);
      }
      return addresses;
    } catch (AddressException | UnsupportedEncodingException e) {
      throw new TreeringException(
          "bad mail address '" + AlertText.line(list) + "': " + e.getMessage(), e);
    }
  }

  @Override
  public String endpoint(Subscription subscription) {
    return "smtp";
  }

  @Override
  public void send(Subscription subscription, Message message) throws SendException {
    if (server == null) {
      throw new SendException("there is no mail server; start serve with --smtp", Duration.ZERO);
    }
    try {
      MimeMessage mail =
          new MimeMessage(Session.getInstance(server.properties(timeout))) {
            @Override
            protected void updateMessageID() throws MessagingException {
              setHeader("Message-ID", "<" + message.id() + "@treering.invalid>");
            }
          };
      mail.setFrom(recipients(server.from())[0]);
      String to = Objects.requireNonNull(subscription.get(Setting.MAIL));
      mail.setRecipients(MimeMessage.RecipientType.TO, recipients(to));
      mail.setSubject(message.title(), CHARSET);
      mail.setSentDate(Date.from(clock.instant()));
      mail.setHeader("Auto-Submitted", "auto-generated");
      mail.setText(message.title() + "\n\n" + message.text(), CHARSET);
      Transport.send(mail, server.user(), server.password());
    } catch (MessagingException e) {
      throw new SendException(e.getNextException() instanceof MessagingException why ? why : e);
    }
  }
}
