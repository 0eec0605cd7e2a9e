package dev.treering.app.internal.ingest;

import dev.treering.app.internal.api.Route;
import java.util.List;

/** The commands and routes that move many versions in and out. */
public final class IngestFeatures {
  private IngestFeatures() {}

  public static List<Class<?>> commands() {
    return List.of(ImportCommand.class, FeedCommand.class, ExportCommand.class);
  }

  public static List<Route> routes() {
    return List.of(ImportRoute.route(), ExportRoute.route());
  }
}
