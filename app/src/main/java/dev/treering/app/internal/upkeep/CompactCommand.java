package dev.treering.app.internal.upkeep;

import com.fasterxml.jackson.databind.JsonNode;
import dev.treering.app.internal.api.Request;
import dev.treering.app.internal.cli.Action;
import dev.treering.app.internal.cli.Console;
import dev.treering.app.internal.cli.Sizes;
import dev.treering.app.internal.client.Client;
import dev.treering.app.internal.client.WarehouseOptions;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code treering compact}. */
@Command(
    name = "compact",
    description = {
      "Make the store as small as it gets.",
      "Each document's versions are compressed together, and what was forgotten leaves the disk."
    },
    footer = "  treering compact")
final class CompactCommand implements Action {
  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Mixin private WarehouseOptions warehouse;

  @Override
  public int run(Console console) throws IOException {
    try (Client client = warehouse.connect(console)) {
      JsonNode sizes = client.json(Request.post("/api/compact"));
      if (json) {
        console.printJson(sizes);
      } else {
        String before = Sizes.format(sizes.path("bytesBefore").asLong());
        console.println(
            "compacted from " + before + " to " + Sizes.format(sizes.path("bytes").asLong()));
      }
    }
    return SUCCESS;
  }
}
