package dev.treering.app.internal;

import dev.treering.app.internal.cli.Console;
import dev.treering.app.internal.cli.TemporaryFolder;
import dev.treering.app.internal.demo.News;
import dev.treering.app.internal.demo.Shop;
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
      String old = write(folder, "old.xml", Shop.crawls().get(0).xml());
      String next = write(folder, "new.xml", Shop.crawls().get(11).xml());
      String oldFeed = write(folder, "old.rss", News.crawls().get(0).xml());
      String nextFeed = write(folder, "new.rss", News.crawls().get(5).xml() + "<!-- end -->");
      String manifest =
          write(folder, "manifest.tsv", "u\t2020-01-01\told.xml\nu\t2020-01-02\tnew.xml\n");
      String data = "--data=" + folder.path().resolve("data");
      String[][] commands = {
        {"diff", old, next},
        {"diff", oldFeed, nextFeed},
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
