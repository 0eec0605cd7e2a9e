package dev.treering.ingest.internal.source;

import dev.treering.store.internal.UrlPattern;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Which files of a folder, repository or crawl are documents. A file is taken by its name when it
 * can be, so that an empty or broken feed is set aside with its cause and not passed over.
 */
final class Selection {
  /** How much of a file is looked at when its name does not tell. */
  static final int HEAD = 512;

  private static final Set<String> EXTENSIONS =
      Set.of(
          "xml", "rss", "atom", "rdf", "opml", "html", "htm", "xhtml", "svg", "xsd", "xsl", "xslt",
          "xlf", "xliff", "kml", "gpx", "gml", "wsdl", "pom", "xbrl", "dita", "tei", "tmx");
  private static final Pattern OPENING =
      Pattern.compile("<(\\?xml\\s|!doctype\\s|(html|rss|feed)[\\s>]|[^>]*\\sxmlns)");

  private final List<UrlPattern> patterns;

  Selection(List<String> include) {
    patterns = include.stream().map(UrlPattern::of).toList();
  }

  /** The first bytes of a file, read only if they are needed. */
  @FunctionalInterface
  interface Head {
    byte[] read() throws IOException;
  }

  /** Whether the patterns, if there are any, let this path or URL through. */
  boolean allows(String path) {
    String name = name(path);
    return patterns.isEmpty()
        || patterns.stream().anyMatch(pattern -> pattern.matches(path) || pattern.matches(name));
  }

  /** Whether to take a file: by the patterns if there are any, else if it looks like a document. */
  boolean takes(String path, Head head) throws IOException {
    if (!patterns.isEmpty()) {
      return allows(path);
    }
    return hasDocumentName(path) || opensAsDocument(head.read(), !name(path).contains("."));
  }

  static boolean hasDocumentName(String path) {
    String name = withoutGz(name(path)).toLowerCase(Locale.ROOT);
    return name.contains(".") && EXTENSIONS.contains(name.substring(name.lastIndexOf('.') + 1));
  }

  /**
   * Whether these bytes start a document.
   *
   * @param anyTag whether a tag is enough; Markdown and templates start with one too
   */
  static boolean opensAsDocument(byte[] bytes, boolean anyTag) {
    // Dropping zero bytes and marks lets one test serve UTF-8, UTF-16 and the legacy encodings.
    String head =
        new String(bytes, 0, Math.min(bytes.length, HEAD), StandardCharsets.ISO_8859_1)
            .replace("\0", "")
            .replaceFirst("^(\u00ef\u00bb\u00bf|\u00ff\u00fe|\u00fe\u00ff)?\\s*", "")
            .toLowerCase(Locale.ROOT);
    return anyTag ? head.startsWith("<") : OPENING.matcher(head).lookingAt();
  }

  static String withoutGz(String path) {
    return path.endsWith(".gz") ? path.substring(0, path.length() - ".gz".length()) : path;
  }

  private static String name(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }
}
