package dev.treering.app.internal.upkeep;

import dev.treering.app.internal.api.Route;
import java.util.List;

/** The commands and routes that look after a warehouse. */
public final class UpkeepFeatures {
  private UpkeepFeatures() {}

  public static List<Class<?>> commands() {
    return List.of(
        VerifyCommand.class,
        CompactCommand.class,
        BackupCommand.class,
        RestoreCommand.class,
        ForgetCommand.class);
  }

  public static List<Route> routes() {
    return UpkeepRoutes.all();
  }
}
