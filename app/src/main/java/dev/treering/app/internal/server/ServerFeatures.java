package dev.treering.app.internal.server;

import dev.treering.app.internal.access.TokenCommand;
import dev.treering.app.internal.demo.DemoCommand;
import java.util.List;

/** The commands that run a server. */
public final class ServerFeatures {
  private ServerFeatures() {}

  public static List<Class<?>> commands() {
    return List.of(DemoCommand.class, ServeCommand.class, TokenCommand.class);
  }
}
