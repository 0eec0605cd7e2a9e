package dev.treering.app.internal.documents;

import dev.treering.app.internal.api.Route;
import java.util.List;

/** The commands and routes that store and read versions. */
public final class DocumentFeatures {
  private DocumentFeatures() {}

  public static List<Class<?>> commands() {
    return List.of();
  }

  public static List<Route> routes() {
    return List.of();
  }
}
