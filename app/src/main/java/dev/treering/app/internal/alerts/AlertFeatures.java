package dev.treering.app.internal.alerts;

import dev.treering.app.internal.api.Route;
import java.util.List;
import java.util.stream.Stream;

/** The commands and routes for subscriptions and alerts. */
public final class AlertFeatures {
  private AlertFeatures() {}

  public static List<Class<?>> commands() {
    return List.of(
        SubscribeCommand.class,
        UnsubscribeCommand.class,
        SubscriptionsCommand.class,
        AlertsCommand.class,
        ResendCommand.class,
        ContinuousCommand.class);
  }

  public static List<Route> routes() {
    return Stream.of(SubscriptionRoutes.routes(), AlertRoutes.routes(), ContinuousRoutes.routes())
        .flatMap(List::stream)
        .toList();
  }
}
