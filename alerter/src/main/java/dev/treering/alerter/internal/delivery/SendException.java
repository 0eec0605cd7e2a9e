package dev.treering.alerter.internal.delivery;

import java.time.Duration;
import java.util.Objects;

/** A message was not taken. The text is shown on the subscription. */
final class SendException extends Exception {
  private static final long serialVersionUID = 1L;

  private final Duration leastWait;

  SendException(String message, Duration leastWait) {
    super(message);
    this.leastWait = leastWait;
  }

  SendException(Exception cause) {
    super(Objects.requireNonNullElse(cause.getMessage(), cause.toString()).trim(), cause);
    leastWait = Duration.ZERO;
  }

  /** Returns how long the other side asked to be left alone. */
  Duration leastWait() {
    return leastWait;
  }
}
