package dev.treering.diff.internal.format.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.treering.diff.internal.delta.Diff;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** A diff as a fragment of HTML, for a page that includes {@link #stylesheet}. */
public final class HtmlDiff {
  /** How the two versions are laid out. */
  public enum View {
    /** Markup in two columns, which become one on a narrow screen. */
    SIDE_BY_SIDE,
    /** Markup in one column. */
    INLINE,
    /** The text as it reads, without markup. */
    READING
  }

  private static final int MAX_CHARACTERS = 1_500_000;

  private HtmlDiff() {}

  /** Returns one element. Past about 1.5 MB it ends with a note that more has changed. */
  public static String fragment(Diff diff, View view) {
    return fragment(diff, view, MAX_CHARACTERS);
  }

  static String fragment(Diff diff, View view, int maxCharacters) {
    Html html = new Html(maxCharacters);
    if (view == View.READING) {
      html.tag("<div class=\"td td-reading\">");
      new ReadingView(diff, html).write();
    } else {
      html.tag("<div class=\"td td-source" + (view == View.INLINE ? " td-inline\">" : "\">"));
      new SourceView(diff, html).write();
    }
    if (html.wasCut()) {
      html.tag("<p class=\"td-notice\">More has changed than a page can show. ");
      html.tag("The text and JSON formats list every change.</p>");
    }
    return html.tag("</div>\n").toString();
  }

  /** Returns whether the reading view suits the document: HTML, or much mixed content. */
  public static boolean isProse(Diff diff) {
    return Prose.isProse(diff.newTree()) || Prose.isProse(diff.oldTree());
  }

  /** Returns the CSS for all views. Its classes start with {@code td}. */
  public static String stylesheet() {
    return resource("diff.css");
  }

  static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(HtmlDiff.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
