package dev.treering.app.internal.ingest;

import dev.treering.app.internal.cli.Console;
import dev.treering.app.internal.client.Client;
import dev.treering.app.internal.client.WarehouseOptions;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine;

/** Reaches a data folder as a command does, for tests that ask thousands of things. */
final class Connection {
  private Connection() {}

  static Client to(Path data) throws IOException {
    return CommandLine.populateCommand(new WarehouseOptions(), "--data", data.toString())
        .connect(Console.system());
  }
}
