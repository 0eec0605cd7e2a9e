package dev.treering.diff.internal.read;

import dev.treering.diff.internal.tree.DocumentKind;
import org.jspecify.annotations.Nullable;

/**
 * Decides which grammar reads a body. Only the content type and the opening bytes count, never
 * whether parsing succeeds, so broken XML cannot pass as HTML.
 */
public final class DocumentKinds {
  private static final String XHTML = "http://www.w3.org/1999/xhtml";

  private DocumentKinds() {}

  /** Returns HTML if the content type says so or, when it says neither, the doctype or root. */
  public static DocumentKind of(byte[] bytes, @Nullable String contentType) {
    ContentType type = ContentType.parse(contentType);
    if (type.isXml()) {
      return DocumentKind.XML;
    }
    Opening opening = Opening.of(bytes);
    int markup = opening.firstMarkup();
    boolean doctype = opening.has(markup, "<!doctype");
    String root = "";
    if (opening.has(markup, "<")) {
      root = opening.nameAt(doctype ? opening.skipSpace(markup + 9) : markup + 1);
    }
    boolean html;
    if (type.isHtml()) {
      // Scripts that write feeds often leave the server's default type in place.
      html = root.equals("html") || !(opening.hasXmlDeclaration() || isFeedRoot(root));
    } else {
      // Much tag soup carries an XHTML doctype and namespace, so a doctype outweighs the namespace.
      // An internal subset, though, is only ever written for an XML parser.
      html =
          root.equals("html")
              && !opening.hasXmlDeclaration()
              && !opening.tagHolds(markup, doctype ? "[" : XHTML);
    }
    return html ? DocumentKind.HTML : DocumentKind.XML;
  }

  /** Tells whether the root element of an HTML body puts itself in the XHTML namespace. */
  static boolean claimsXhtml(byte[] bytes) {
    Opening opening = Opening.of(bytes);
    return opening.tagHolds(opening.firstTag(), XHTML);
  }

  private static boolean isFeedRoot(String name) {
    return switch (name) {
      case "rss", "feed", "rdf:rdf", "opml", "urlset", "sitemapindex" -> true;
      default -> false;
    };
  }
}
