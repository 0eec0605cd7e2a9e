package dev.treering.diff.internal.format.html;

import dev.treering.diff.internal.delta.Diff;
import dev.treering.diff.internal.format.FormatOptions;
import dev.treering.diff.internal.format.Tally;
import dev.treering.diff.internal.format.html.HtmlDiff.View;
import java.io.IOException;
import java.io.Writer;
import java.util.Objects;

/** One page that needs no other file and no script. Radio buttons and CSS switch between views. */
public final class HtmlPage {
  private static final int MAX_CHARACTERS_PER_VIEW = 12_000_000;

  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" \
      content="default-src 'none'; style-src 'unsafe-inline'">
      <title>%1$s → %2$s</title>
      <style>
      %3$s</style>
      </head>
      <body>
      <h1>%1$s → %2$s</h1>
      <p>%4$s</p>
      """;

  private HtmlPage() {}

  /** Writes the page. Prose opens in the reading view, and all else side by side. */
  public static void write(Diff diff, FormatOptions options, Writer out) throws IOException {
    boolean prose = HtmlDiff.isProse(diff);
    out.write(
        HEAD.formatted(
            Html.escape(Objects.requireNonNullElse(options.oldTitle(), "Old version")),
            Html.escape(Objects.requireNonNullElse(options.newTitle(), "New version")),
            HtmlDiff.resource("page.css") + HtmlDiff.stylesheet(),
            Tally.of(diff)));
    if (prose) {
      out.write(choice("td-as-reading", "Reading", true));
    }
    out.write(choice("td-as-sides", "Side by side", !prose));
    out.write(choice("td-as-inline", "Inline", false));
    if (prose) {
      out.write(HtmlDiff.fragment(diff, View.READING, MAX_CHARACTERS_PER_VIEW));
    }
    out.write(HtmlDiff.fragment(diff, View.SIDE_BY_SIDE, MAX_CHARACTERS_PER_VIEW));
    out.write("</body>\n</html>\n");
  }

  private static String choice(String id, String label, boolean checked) {
    return "<input type=\"radio\" name=\"view\" id=\"%s\"%s><label for=\"%s\">%s</label>\n"
        .formatted(id, checked ? " checked" : "", id, label);
  }
}
