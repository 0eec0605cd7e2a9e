package dev.treering.alerter.internal.delivery;

import dev.treering.diff.TreeringException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A webhook's URL, taken apart.
 *
 * @param origin the scheme, host and port, which are all that is safe to show: the rest is often
 *     the only key to a chat room
 * @param target the URL without its user and password
 * @param credentials {@code user:password}, if the URL has them
 */
public record WebhookAddress(String origin, URI target, @Nullable String credentials) {
  private static final int MAX_PORT = 65_535;

  /** Reads an http or https URL. */
  public static WebhookAddress parse(String text) {
    URI uri;
    try {
      uri = new URI(new URI(text.trim()).toASCIIString());
    } catch (URISyntaxException e) {
      throw new TreeringException(
          "bad webhook URL at position " + (e.getIndex() + 1) + ": " + e.getReason(), e);
    }
    String scheme = String.valueOf(uri.getScheme()).toLowerCase(Locale.ROOT);
    String authority = uri.getRawAuthority();
    if (!(scheme.equals("http") || scheme.equals("https"))
        || authority == null
        || uri.getPort() > MAX_PORT) {
      throw new TreeringException("a webhook is an http:// or https:// URL with a host");
    }
    // Not URI's own host, which is null for a name with an underscore, as containers have.
    int at = authority.lastIndexOf('@');
    String origin = scheme + "://" + authority.substring(at + 1);
    String query = uri.getRawQuery() == null ? "" : "?" + uri.getRawQuery();
    String decoded = uri.getAuthority();
    return new WebhookAddress(
        origin,
        URI.create(origin + uri.getRawPath() + query),
        at < 0 ? null : decoded.substring(0, decoded.lastIndexOf('@')));
  }
}
