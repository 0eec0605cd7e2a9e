package dev.treering.alerter.internal.delivery;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What the operator decides about sending.
 *
 * @param addresses where webhooks may go
 * @param mail the server that takes mail, if there is one
 * @param firstRetry the wait after one failure, which doubles with each further one
 * @param timeout the longest that an endpoint may take over one message
 */
public record DeliverySettings(
    AddressRule addresses, @Nullable MailServer mail, Duration firstRetry, Duration timeout) {
  /** Returns settings with the usual waits. */
  public static DeliverySettings of(AddressRule addresses, @Nullable MailServer mail) {
    return new DeliverySettings(addresses, mail, Duration.ofSeconds(1), Duration.ofSeconds(15));
  }
}
