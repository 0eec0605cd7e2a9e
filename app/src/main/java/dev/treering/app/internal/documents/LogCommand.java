package dev.treering.app.internal.documents;

import dev.treering.app.internal.api.Body;
import dev.treering.app.internal.api.Request;
import dev.treering.app.internal.cli.Action;
import dev.treering.app.internal.cli.Console;
import dev.treering.app.internal.client.Client;
import dev.treering.app.internal.client.WarehouseOptions;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "log",
    description = "List a document's versions, oldest first.",
    footer = "  treering log https://shop.example/catalogue.xml")
final class LogCommand implements Action {
  @Parameters(paramLabel = "URL", description = "The document.")
  private String url;

  @Mixin private Listing listing;
  @Mixin private WarehouseOptions warehouse;

  @Override
  public int run(Console console) throws IOException {
    Body.RowSink rows =
        listing.rows(
            console,
            "%7s  %-24s  %7s  %s",
            List.of("version", "time", "size", "changes"),
            row ->
                List.of(
                    row.path("version").asText(),
                    row.path("time").asText(),
                    VersionJson.size(row),
                    VersionJson.summary(row)));
    try (Client client = warehouse.read(console)) {
      client.rows(Request.get("/api/versions").with("url", url), rows);
    }
    return SUCCESS;
  }
}
