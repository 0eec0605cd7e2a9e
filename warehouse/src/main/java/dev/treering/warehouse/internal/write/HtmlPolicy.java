package dev.treering.warehouse.internal.write;

import dev.treering.diff.internal.tree.DocumentKind;
import dev.treering.diff.internal.tree.Tree;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a server's bad day out of an XML document's history, where an HTML page would delete every
 * node and the next crawl insert them all again.
 */
final class HtmlPolicy {
  /** A site that sends HTML this many times in a row has really changed. */
  private static final int ARRIVALS_TO_ACCEPT = 3;

  private static final String ERROR_PAGE =
      "an HTML error page arrived in place of XML; --force stores it anyway";
  private static final String OTHER_PAGE =
      "HTML arrived in place of XML; it is stored with --force, or on its third arrival in a row";

  /** Every cause that this policy gives. */
  static final List<String> CAUSES = List.of(ERROR_PAGE, OTHER_PAGE);

  private HtmlPolicy() {}

  /** Returns whether a tree is a web page, even one that was labelled and read as XML. */
  static boolean isPage(Tree tree) {
    return tree.reading().kind() == DocumentKind.HTML
        || tree.name(tree.root()).local().equalsIgnoreCase("html");
  }

  /**
   * Returns why a page may not follow a base, or null if it may.
   *
   * @param earlierArrivals how many pages in a row have been set aside just before it
   */
  static @Nullable String objection(Tree page, Tree base, int earlierArrivals) {
    if (base.reading().kind() == DocumentKind.HTML) {
      return null;
    }
    if (ErrorPages.isErrorPage(page)) {
      return isPage(base) && ErrorPages.isErrorPage(base) ? null : ERROR_PAGE;
    }
    return isPage(base) || earlierArrivals + 1 >= ARRIVALS_TO_ACCEPT ? null : OTHER_PAGE;
  }
}
