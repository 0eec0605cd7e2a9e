package dev.treering.app.internal.documents;

import dev.treering.app.internal.api.Route;
import java.util.List;

/** The commands and routes that store and read versions. */
public final class DocumentFeatures {
  private DocumentFeatures() {}

  public static List<Class<?>> commands() {
    return List.of(
        PutCommand.class,
        GetCommand.class,
        LsCommand.class,
        LogCommand.class,
        ChangesCommand.class,
        RejectedCommand.class,
        RuleCommand.class);
  }

  public static List<Route> routes() {
    return List.of(
        VersionRoutes.store(),
        VersionRoutes.log(),
        DocumentRoutes.list(),
        DocumentRoutes.content(),
        ChangesRoute.route(),
        RejectedRoutes.list(),
        RejectedRoutes.content(),
        RuleRoutes.list(),
        RuleRoutes.add(),
        RuleRoutes.replace(),
        RuleRoutes.remove());
  }
}
