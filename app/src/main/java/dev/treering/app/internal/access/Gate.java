package dev.treering.app.internal.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.treering.app.internal.api.Problem;
import dev.treering.app.internal.api.Request;
import dev.treering.app.internal.api.Role;
import java.io.IOException;
import java.util.Base64;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Decides whether a caller has the role that a route needs. */
public final class Gate {
  private final TokenFile file;
  private final boolean exposed;
  private final String folderSecret = Secrets.create();
  private final String folderHash = Secrets.hash(folderSecret);
  private final Sessions sessions = new Sessions();

  /** A gate that is open only while the server is not exposed and no token has been made. */
  public Gate(TokenFile file, boolean exposed) {
    this.file = file;
    this.exposed = exposed;
  }

  /** The admin token of the commands that can read the data folder. */
  public String folderSecret() {
    return folderSecret;
  }

  public boolean needsTokens() {
    return exposed || file.exists();
  }

  /** Throws a {@link Problem} unless the caller has the role. */
  public void admit(Request request, Role needed) throws IOException {
    if (needed == Role.NONE || !needsTokens()) {
      return;
    }
    String secret = secretOf(request);
    String hash = secret != null ? Secrets.hash(secret) : sessions.tokenHash(request);
    if (hash == null) {
      throw new Problem(401, "a token is needed: send 'Authorization: Bearer TOKEN'");
    }
    Role role = roleOf(hash);
    if (!role.includes(needed)) {
      throw new Problem(
          403,
          "this needs the %s role, and the token has %s".formatted(needed.label(), role.label()));
    }
  }

  /** Opens a browser session for a valid token, and returns the Set-Cookie header. */
  public String signIn(String secret, Request request) throws IOException {
    String hash = Secrets.hash(secret.strip());
    roleOf(hash);
    return sessions.open(hash, request);
  }

  /** Ends a browser session, and returns the Set-Cookie header. */
  public String signOut(Request request) {
    return sessions.close(request);
  }

  /** Hashes are compared, not secrets, so the time that it takes gives nothing away. */
  private Role roleOf(String hash) throws IOException {
    if (hash.equals(folderHash)) {
      return Role.ADMIN;
    }
    for (Token token : file.tokens()) {
      if (token.hash().equals(hash)) {
        return token.role();
      }
    }
    throw new Problem(401, "that token is not known, or has been revoked");
  }

  /** Feed readers know only Basic, so its password is taken as a token too. */
  private static @Nullable String secretOf(Request request) {
    String header = request.header("Authorization");
    if (header == null) {
      return null;
    }
    String value = header.substring(header.indexOf(' ') + 1).strip();
    if (!header.toLowerCase(Locale.ROOT).startsWith("basic ")) {
      return value;
    }
    try {
      String pair = new String(Base64.getDecoder().decode(value), UTF_8);
      return pair.substring(pair.indexOf(':') + 1);
    } catch (IllegalArgumentException e) {
      return value;
    }
  }
}
