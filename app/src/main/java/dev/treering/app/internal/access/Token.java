package dev.treering.app.internal.access;

import dev.treering.app.internal.api.Role;
import java.time.Instant;

/** An access token as it is stored: the hash of its secret, never the secret. */
public record Token(String name, Role role, String hash, Instant created) {}
