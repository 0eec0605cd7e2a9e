package dev.treering.app.internal;

import dev.treering.app.internal.cli.Console;
import dev.treering.app.internal.cli.TemporaryFolder;
import java.io.IOException;
import java.nio.file.Files;

/**
 * Runs the everyday commands once, so that the launcher can archive the classes that they load and
 * start them faster from then on.
 */
public final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] args) throws IOException {
    try (TemporaryFolder folder = TemporaryFolder.create("treering-rehearsal")) {
      String old = write(folder, "old.xml", "<a><b id='1'>one</b><c>two words</c><d/><e/></a>");
      String next = write(folder, "new.xml", "<a><c>two more</c><b id='1' f='g'>one</b><h/></a>");
      String manifest =
          write(folder, "manifest.tsv", "u\t2020-01-01\told.xml\nu\t2020-01-02\tnew.xml\n");
      String data = "--data=" + folder.path().resolve("data");
      String[][] commands = {
        {"diff", old, next},
        {"diff", old, next, "--format", "json"},
        {"diff", old, next, "--format", "delta"},
        {"merge", old, next, old},
        {"import", manifest, data},
        {"put", "u", old, data},
        {"ls", data},
        {"log", "u", "--json", data},
        {"get", "u", "--at", "2020-01-01", data},
        {"changes", "u", data},
        {"alerts", data},
      };
      for (String[] command : commands) {
        Main.run(Console.system(), command);
      }
    }
  }

  private static String write(TemporaryFolder folder, String name, String text) throws IOException {
    return Files.writeString(folder.path().resolve(name), text).toString();
  }
}
