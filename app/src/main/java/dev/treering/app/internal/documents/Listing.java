package dev.treering.app.internal.documents;

import com.fasterxml.jackson.databind.JsonNode;
import dev.treering.app.internal.api.Body;
import dev.treering.app.internal.cli.Console;
import dev.treering.app.internal.cli.SafeText;
import dev.treering.app.internal.cli.Style;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Option;

/** Prints rows as JSON Lines or as a table, which has a heading only on a terminal. */
final class Listing {
  @Option(names = "--json", description = "Print JSON Lines.")
  private boolean json;

  private boolean headed;

  Body.RowSink rows(
      Console console,
      String layout,
      List<String> heading,
      Function<JsonNode, List<String>> cells) {
    if (json) {
      return console::printJson;
    }
    return row -> {
      if (!headed && console.isTerminal()) {
        console.println(console.styled(Style.DIM, layout.formatted(heading.toArray())));
      }
      headed = true;
      console.println(SafeText.line(layout.formatted(cells.apply(row).toArray())));
    };
  }
}
