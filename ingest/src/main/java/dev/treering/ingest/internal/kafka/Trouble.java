package dev.treering.ingest.internal.kafka;

import dev.treering.diff.TreeringException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.DisconnectException;
import org.apache.kafka.common.errors.SslAuthenticationException;
import org.apache.kafka.common.errors.TimeoutException;

/** Puts Kafka's failures in a line that says what to look at. */
public final class Trouble {
  private Trouble() {}

  public static String describe(Throwable failure, KafkaSettings settings) {
    Throwable cause = unwrap(failure);
    String kafka = "Kafka at " + settings.hosts();
    if (cause instanceof TreeringException) {
      return String.valueOf(cause.getMessage());
    }
    if (cause instanceof TimeoutException || cause instanceof DisconnectException) {
      return kafka + " does not answer (is it running, and does it need --kafka-config?)";
    }
    if (cause instanceof SslAuthenticationException) {
      return "TLS to "
          + kafka
          + " failed; see the ssl settings in --kafka-config: "
          + rootMessage(cause);
    }
    if (cause instanceof AuthenticationException) {
      return kafka + " refused the login in --kafka-config: " + cause.getMessage();
    }
    if (cause instanceof AuthorizationException) {
      return kafka + " denies access: " + cause.getMessage();
    }
    return cause instanceof KafkaException ? kafka + ": " + rootMessage(cause) : cause.toString();
  }

  /** The failure that a future wrapped. */
  static Throwable unwrap(Throwable failure) {
    Throwable cause = failure.getCause();
    boolean wrapper =
        failure instanceof ExecutionException || failure instanceof CompletionException;
    return wrapper && cause != null ? unwrap(cause) : failure;
  }

  public static String rootMessage(Throwable failure) {
    Throwable cause = failure.getCause();
    if (cause != null) {
      return rootMessage(cause);
    }
    // A missing key store gives only its path as the message.
    return failure instanceof KafkaException || failure instanceof IllegalArgumentException
        ? String.valueOf(failure.getMessage())
        : failure.getClass().getSimpleName() + ": " + failure.getMessage();
  }
}
