package dev.treering.app.internal.http;

import java.net.InetAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where and how the server listens.
 *
 * @param port 0 for any that is free
 */
public record Listening(InetAddress address, int port, @Nullable Tls tls, List<URI> publicUrls) {
  /** A PKCS #12 file with the server's key and certificate chain. */
  public record Tls(Path keyStore, String password) {}

  public static Listening onLoopback(int port) {
    return new Listening(InetAddress.getLoopbackAddress(), port, null, List.of());
  }

  /** Whether other machines can reach the server, directly or through a proxy. */
  public boolean isExposed() {
    return !address.isLoopbackAddress() || !publicUrls.isEmpty();
  }
}
