package dev.treering.app.internal.access;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.treering.app.internal.api.Request;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Signed-in browsers. A cookie stands for a token, until it expires or the server stops. */
public final class Sessions {
  private static final String COOKIE = "treering_session=";

  private final Cache<String, String> tokenHashes =
      Caffeine.newBuilder().maximumSize(10_000).expireAfterWrite(Duration.ofHours(12)).build();

  public static boolean hasCookie(Request request) {
    return !idOf(request).isEmpty();
  }

  /** Opens a session, and returns the Set-Cookie header for it. */
  String open(String tokenHash, Request request) {
    String id = Secrets.create();
    tokenHashes.put(id, tokenHash);
    return cookie(id, request);
  }

  /** Ends the request's session, and returns the Set-Cookie header that removes it. */
  String close(Request request) {
    tokenHashes.invalidate(idOf(request));
    return cookie("", request) + "; Max-Age=0";
  }

  @Nullable String tokenHash(Request request) {
    return tokenHashes.getIfPresent(idOf(request));
  }

  private static String cookie(String id, Request request) {
    String secure = request.origin().startsWith("https:") ? "; Secure" : "";
    return COOKIE + id + "; Path=/; HttpOnly; SameSite=Lax" + secure;
  }

  private static String idOf(Request request) {
    for (String cookie : Objects.requireNonNullElse(request.header("Cookie"), "").split(";", -1)) {
      if (cookie.strip().startsWith(COOKIE)) {
        return cookie.strip().substring(COOKIE.length());
      }
    }
    return "";
  }
}
