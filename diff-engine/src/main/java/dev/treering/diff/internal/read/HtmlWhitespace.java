package dev.treering.diff.internal.read;

import java.util.Set;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeTraversor;
import org.jsoup.select.NodeVisitor;
import org.jspecify.annotations.Nullable;

/**
 * Collapses whitespace as the default style sheet does: a run is one space, even across inline
 * tags, and is nothing at the edge of a block. The lists are ours rather than jsoup's, because
 * stored XIDs depend on which text nodes exist.
 */
final class HtmlWhitespace implements NodeVisitor {
  private static final Set<String> BLOCKS =
      names(
          "address article aside blockquote body br caption center col colgroup dd details dialog"
              + " dir div dl dt fieldset figcaption figure footer form frame frameset h1 h2 h3 h4"
              + " h5 h6 head header hgroup hr html legend li listing main menu nav noframes ol"
              + " optgroup option p plaintext pre search section summary table tbody td tfoot th"
              + " thead title tr ul xmp");

  /** These sit in a line like a word, and lay out their own content apart from it. */
  private static final Set<String> BOXES =
      names(
          "audio button canvas embed iframe img input math meter object progress select svg"
              + " textarea video");

  private static final Set<String> PREFORMATTED = names("listing plaintext pre textarea xmp");

  private boolean dropSpace = true;
  private @Nullable TextNode endingInSpace;
  private int preformatted;

  private HtmlWhitespace() {}

  /** Rewrites the page's text nodes in place. Those that show nothing become empty. */
  static void collapse(Document page) {
    NodeTraversor.traverse(new HtmlWhitespace(), page);
  }

  /** Returns the text with each run of whitespace as one space. */
  static String collapseRuns(String text, boolean dropLeading) {
    StringBuilder out = new StringBuilder(text.length());
    boolean drop = dropLeading;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean space = c == ' ' || c == '\n' || c == '\t' || c == '\r' || c == '\f';
      if (!space || !drop) {
        out.append(space ? ' ' : c);
      }
      drop = space;
    }
    return out.toString();
  }

  @Override
  public void head(Node node, int depth) {
    if (node instanceof TextNode text) {
      visit(text);
    } else if (node instanceof Element element) {
      String name = element.normalName();
      if (BOXES.contains(name)) {
        endingInSpace = null;
        dropSpace = true;
      } else if (breaksLine(element)) {
        endLine();
      }
      preformatted += PREFORMATTED.contains(name) ? 1 : 0;
    }
  }

  @Override
  public void tail(Node node, int depth) {
    if (node instanceof Element element) {
      String name = element.normalName();
      if (BOXES.contains(name) || breaksLine(element)) {
        endLine();
        dropSpace = !BOXES.contains(name);
      }
      preformatted -= PREFORMATTED.contains(name) ? 1 : 0;
    }
  }

  private void visit(TextNode node) {
    if (preformatted > 0) {
      endingInSpace = null;
      dropSpace = false;
      return;
    }
    String text = collapseRuns(node.getWholeText(), dropSpace);
    node.text(text);
    if (!text.isEmpty()) {
      dropSpace = text.endsWith(" ");
      endingInSpace = dropSpace ? node : null;
    }
  }

  private void endLine() {
    if (endingInSpace != null) {
      String text = endingInSpace.getWholeText();
      endingInSpace.text(text.substring(0, text.length() - 1));
    }
    endingInSpace = null;
    dropSpace = true;
  }

  private static boolean breaksLine(Element element) {
    return BLOCKS.contains(element.normalName());
  }

  private static Set<String> names(String list) {
    return Set.of(list.split(" ", -1));
  }
}
