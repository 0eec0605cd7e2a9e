package dev.treering.app.internal.alerts;

import dev.treering.app.internal.api.Route;
import java.util.List;

/** The commands and routes for subscriptions and alerts. */
public final class AlertFeatures {
  private AlertFeatures() {}

  public static List<Class<?>> commands() {
    return List.of();
  }

  public static List<Route> routes() {
    return List.of();
  }
}
