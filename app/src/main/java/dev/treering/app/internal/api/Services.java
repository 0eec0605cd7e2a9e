package dev.treering.app.internal.api;

import dev.treering.diff.ReadOptions;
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

  /**
   * How to read what a request brings. It can tighten the warehouse's limits, never loosen them.
   */
  public ReadOptions readOptions(Request request) {
    ReadOptions most = core.settings().readOptions();
    return most.withStrict(most.strict() || request.flag("strict"))
        .withMaxDepth(Math.min(most.maxDepth(), request.integer("max-depth", most.maxDepth())));
  }

  /** Reads a TIME parameter that may be absent. */
  public @Nullable Instant time(@Nullable String text) {
    return text == null ? null : Times.parse(text, clock());
  }
}
