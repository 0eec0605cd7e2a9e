package dev.treering.ingest.internal.source;

import dev.treering.ingest.internal.capture.DateOrder;
import java.nio.charset.Charset;
import java.time.Clock;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How to read a source.
 *
 * @param kind what the path is, or null to tell by looking
 * @param url the one document that all the files are versions of
 * @param base what goes before a file's path to make its URL
 * @param include patterns for the paths or URLs to take; with none, all that look like documents
 * @param ref the branch, tag or commit of a repository
 * @param dateOrder how a manifest writes its dates, where it does not show
 * @param encoding a manifest's, where it is neither marked nor UTF-8
 * @param notices told, a line at a time, what was assumed and what was passed over
 */
public record SourceOptions(
    @Nullable SourceKind kind,
    @Nullable String url,
    String base,
    List<String> include,
    String ref,
    @Nullable DateOrder dateOrder,
    @Nullable Charset encoding,
    int maxBytes,
    Clock clock,
    Consumer<String> notices) {

  /** Options that leave every choice to the source. */
  public static SourceOptions defaults(int maxBytes, Clock clock, Consumer<String> notices) {
    return new SourceOptions(
        null, null, "", List.of(), "HEAD", null, null, maxBytes, clock, notices);
  }

  /** The URL of the file at this path, which has slashes between its parts. */
  String urlOf(String path) {
    if (url != null) {
      return url;
    }
    return base.isEmpty() || base.endsWith("/") || base.endsWith(":")
        ? base + path
        : base + "/" + path;
  }
}
