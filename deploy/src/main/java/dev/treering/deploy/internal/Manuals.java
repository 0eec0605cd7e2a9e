package dev.treering.deploy.internal;

import dev.treering.app.internal.Commands;
import dev.treering.app.internal.CompletionCommand;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import picocli.CommandLine;

/** Writes the archive's {@code share} folder. The arguments are that folder and the release. */
public final class Manuals {
  private Manuals() {}

  public static void main(String[] args) throws IOException {
    Path share = Path.of(args[0]);
    writePages(Commands.tree(), args[1], Files.createDirectories(share.resolve("man/man1")));
    Path completions = Files.createDirectories(share.resolve("bash-completion/completions"));
    Files.writeString(completions.resolve("treering"), CompletionCommand.script());
  }

  private static void writePages(CommandLine command, String release, Path folder)
      throws IOException {
    ManPage page = new ManPage(command.getCommandSpec(), release, LocalDate.now(ZoneOffset.UTC));
    Files.writeString(folder.resolve(page.name() + ".1"), page.roff());
    for (CommandLine subcommand : command.getSubcommands().values()) {
      writePages(subcommand, release, folder);
    }
  }
}
