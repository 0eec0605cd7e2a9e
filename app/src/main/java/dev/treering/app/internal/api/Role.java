package dev.treering.app.internal.api;

import java.util.Locale;

/** What a caller may do. Each role includes those before it. */
public enum Role {
  /** Needs no token. Only for what reveals nothing of the warehouse. */
  NONE,
  /** Reads documents, alerts and settings, and runs queries. */
  READ,
  /** Also stores versions and changes subscriptions and rules. */
  WRITE,
  /** Also does upkeep, and whatever touches the server's own files. */
  ADMIN;

  public boolean includes(Role other) {
    return compareTo(other) >= 0;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
