package dev.treering.app.internal.query;

import dev.treering.app.internal.api.Route;
import java.util.List;

/** The commands and routes that ask about the past. */
public final class QueryFeatures {
  private QueryFeatures() {}

  public static List<Class<?>> commands() {
    return List.of(
        QueryCommand.class,
        HistoryCommand.class,
        BlameCommand.class,
        SearchCommand.class,
        StatsCommand.class);
  }

  public static List<Route> routes() {
    return List.of(
        QueryRoute.route(),
        NodeRoutes.history(),
        NodeRoutes.blame(),
        SearchRoute.route(),
        StatsRoute.route(),
        MementoRoutes.timeGate(),
        MementoRoutes.timeMap(),
        MementoRoutes.memento());
  }
}
