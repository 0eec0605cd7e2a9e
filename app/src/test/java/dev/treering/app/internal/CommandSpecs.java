package dev.treering.app.internal;

import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** Lets tests in other packages see every command as it is parsed. */
public final class CommandSpecs {
  private CommandSpecs() {}

  public static List<CommandSpec> all() {
    return Features.commands().stream()
        .flatMap(group -> group.commands().stream())
        .map(type -> Commands.named(type.getAnnotation(Command.class).name()).getCommandSpec())
        .toList();
  }
}
