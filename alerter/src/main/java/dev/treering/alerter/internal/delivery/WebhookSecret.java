package dev.treering.alerter.internal.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.treering.diff.TreeringException;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Base64;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** A symmetric key, and the signature that Standard Webhooks makes with it. */
public final class WebhookSecret {
  private static final String PREFIX = "whsec_";
  private static final String ALGORITHM = "HmacSHA256";
  private static final int LEAST_BYTES = 24;
  private static final int MOST_BYTES = 64;
  private static final String FORM =
      "a secret is whsec_ and 24 to 64 bytes in base64; leave it out to have one made";

  private final byte[] key;

  private WebhookSecret(byte[] key) {
    this.key = key;
  }

  /** Returns a new secret, as text. */
  public static String generate() {
    byte[] key = new byte[32];
    new SecureRandom().nextBytes(key);
    return PREFIX + Base64.getEncoder().encodeToString(key);
  }

  /** Reads a secret, with or without its prefix. */
  public static WebhookSecret parse(String text) {
    byte[] key;
    try {
      key =
          Base64.getDecoder().decode(text.substring(text.startsWith(PREFIX) ? PREFIX.length() : 0));
    } catch (IllegalArgumentException e) {
      throw new TreeringException(FORM, e);
    }
    if (key.length < LEAST_BYTES || key.length > MOST_BYTES) {
      throw new TreeringException(FORM);
    }
    return new WebhookSecret(key);
  }

  String sign(String id, long timestamp, byte[] body) {
    try {
      Mac mac = Mac.getInstance(ALGORITHM);
      mac.init(new SecretKeySpec(key, ALGORITHM));
      mac.update((id + "." + timestamp + ".").getBytes(UTF_8));
      return "v1," + Base64.getEncoder().encodeToString(mac.doFinal(body));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every JDK has " + ALGORITHM, e);
    }
  }
}
