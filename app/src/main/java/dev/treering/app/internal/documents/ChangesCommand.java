package dev.treering.app.internal.documents;

import dev.treering.app.internal.api.Body;
import dev.treering.app.internal.api.Request;
import dev.treering.app.internal.api.Response;
import dev.treering.app.internal.cli.Action;
import dev.treering.app.internal.cli.ColourOption;
import dev.treering.app.internal.cli.Console;
import dev.treering.app.internal.client.Client;
import dev.treering.app.internal.client.WarehouseOptions;
import dev.treering.app.internal.diff.FormatLabels;
import dev.treering.app.internal.query.SiteChanges;
import dev.treering.diff.Format;
import dev.treering.diff.TreeringException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "changes",
    description = "Show what changed between two versions or times.",
    footer = {
      "  treering changes https://shop.example/catalogue.xml",
      "  treering changes https://shop.example/catalogue.xml --from 2 --to 5 --json",
      "  treering changes https://shop.example/catalogue.xml --from '7 days ago' --format html",
      "  treering changes 'https://shop.example/*' --from 2026-03-01 --to 2026-03-31"
    })
final class ChangesCommand implements Action {
  @Parameters(
      paramLabel = "URL",
      description = "The document; or a pattern, to list the pages added, removed and changed.")
  private String url;

  @Option(
      names = "--from",
      paramLabel = "V",
      description = "A version or a time (default: the version before --to).")
  private @Nullable String from;

  @Option(
      names = "--to",
      paramLabel = "V",
      description = "A version or a time (default: the current version).")
  private @Nullable String to;

  @Option(
      names = "--format",
      completionCandidates = FormatLabels.class,
      paramLabel = "F",
      description = "text (default), delta, json, xupdate, patch, merged or html.")
  private @Nullable String format;

  @Option(names = "--json", description = "The same as --format json.")
  private boolean json;

  @Mixin private ColourOption colour;
  @Mixin private WarehouseOptions warehouse;

  @Override
  public int run(Console console) throws IOException {
    Format chosen = format != null ? Format.parse(format) : json ? Format.JSON : Format.TEXT;
    if (json && chosen != Format.JSON) {
      throw new TreeringException("--json and --format " + format + " ask for two formats");
    }
    Request request =
        Request.get("/api/changes")
            .with("url", url)
            .with("from", from)
            .with("to", to)
            .with("format", chosen.label())
            .with("color", colour.isOn(console.hasColour()));
    try (Client client = warehouse.read(console)) {
      Body answer = client.send(request.withHeader("Accept", Response.JSON_LINES)).body();
      if (answer instanceof Body.Rows pages) {
        pages.writeTo(
            chosen == Format.JSON ? console::printJson : page -> SiteChanges.print(console, page));
      } else {
        ((Body.Bytes) answer).writeTo(console.out());
      }
    }
    return SUCCESS;
  }
}
