package dev.treering.app.internal.query;

import dev.treering.app.internal.api.Request;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --version} and {@code --at}, and the parameters that carry them to a route. */
final class VersionOptions {
  @Option(names = "--version", paramLabel = "N", description = "Use this version.")
  private @Nullable Integer version;

  @Option(names = "--at", paramLabel = "TIME", description = "Use what was there at this time.")
  private @Nullable String at;

  Request addTo(Request request) {
    return request.with("version", version).with("at", at);
  }
}
