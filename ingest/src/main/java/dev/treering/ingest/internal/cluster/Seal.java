package dev.treering.ingest.internal.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Arrays;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/**
 * How nodes know each other. A message is its HMAC-SHA256 under the cluster's secret, then its
 * bytes, so the secret itself is never sent. An answer's code covers the question too.
 */
final class Seal {
  private static final String ALGORITHM = "HmacSHA256";
  private static final int LENGTH = 32;

  private final SecretKeySpec key;

  Seal(String secret) {
    key = new SecretKeySpec(("treering cluster " + secret).getBytes(UTF_8), ALGORITHM);
  }

  /** Seals a message, which answers a question or, if that is empty, asks one. */
  byte[] close(byte[] question, byte[] message) {
    return ByteBuffer.allocate(LENGTH + message.length)
        .put(code(question, message))
        .put(message)
        .array();
  }

  /** Returns the message, or null if it was not sealed with this secret for this question. */
  byte @Nullable [] open(byte[] question, byte[] sealed) {
    if (sealed.length < LENGTH) {
      return null;
    }
    byte[] message = Arrays.copyOfRange(sealed, LENGTH, sealed.length);
    return MessageDigest.isEqual(code(question, message), Arrays.copyOf(sealed, LENGTH))
        ? message
        : null;
  }

  private byte[] code(byte[] question, byte[] message) {
    try {
      Mac mac = Mac.getInstance(ALGORITHM);
      mac.init(key);
      mac.update(ByteBuffer.allocate(Integer.BYTES).putInt(question.length).array());
      mac.update(question);
      return mac.doFinal(message);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every Java has " + ALGORITHM, e);
    }
  }
}
