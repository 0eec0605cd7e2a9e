package dev.treering.app.internal.api;

import dev.treering.store.internal.Times;
import dev.treering.warehouse.internal.Core;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What a route works on: an open warehouse. */
public record Services(Core core) {
  public Path dataFolder() {
    return core.folder();
  }

  public Clock clock() {
    return core.settings().clock();
  }

  /** Reads a TIME parameter that may be absent. */
  public @Nullable Instant time(@Nullable String text) {
    return text == null ? null : Times.parse(text, clock());
  }
}
