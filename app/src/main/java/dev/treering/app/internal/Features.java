package dev.treering.app.internal;

import dev.treering.app.internal.alerts.AlertFeatures;
import dev.treering.app.internal.api.Route;
import dev.treering.app.internal.diff.DiffFeatures;
import dev.treering.app.internal.documents.DocumentFeatures;
import dev.treering.app.internal.ingest.IngestFeatures;
import dev.treering.app.internal.query.QueryFeatures;
import dev.treering.app.internal.server.ServerFeatures;
import dev.treering.app.internal.upkeep.UpkeepFeatures;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Every command and every route on a warehouse, gathered from the areas that define them. */
public final class Features {
  private Features() {}

  /** Commands that help lists together. The first line of a description is its summary there. */
  record Group(String title, List<Class<?>> commands) {}

  /** The release, from the jar's manifest. */
  public static String version() {
    return Objects.toString(Features.class.getPackage().getImplementationVersion(), "unpackaged");
  }

  static List<Group> commands() {
    return List.of(
        new Group("Compare files", DiffFeatures.commands()),
        new Group("Run", ServerFeatures.commands()),
        new Group("Store and read versions", DocumentFeatures.commands()),
        new Group("Load and unload", IngestFeatures.commands()),
        new Group("Ask about the past", QueryFeatures.commands()),
        new Group("Be alerted", AlertFeatures.commands()),
        new Group("Upkeep", UpkeepFeatures.commands()),
        new Group("Set up", List.of(CompletionCommand.class)));
  }

  public static List<Route> routes() {
    List<Route> routes = new ArrayList<>(DocumentFeatures.routes());
    routes.addAll(IngestFeatures.routes());
    routes.addAll(QueryFeatures.routes());
    routes.addAll(AlertFeatures.routes());
    routes.addAll(UpkeepFeatures.routes());
    return routes;
  }
}
