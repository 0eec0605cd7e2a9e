package dev.treering.diff.internal.read;

import dev.treering.diff.BadDocumentException;
import dev.treering.diff.BadDocumentException.Problem;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;
import org.jspecify.annotations.Nullable;

/**
 * Feeds a page to jsoup, and looks at the growing tree between buffers. Each tag costs jsoup time
 * in proportion to its depth, so a page that is too deep must be stopped before its end.
 */
final class DepthWatch extends StringReader {
  private final int maxDepth;
  private @Nullable Document growing;

  private DepthWatch(String html, int maxDepth) {
    super(html);
    this.maxDepth = maxDepth;
  }

  static Document parse(Parser parser, String html, int maxDepth) {
    DepthWatch watch = new DepthWatch(html, maxDepth);
    try (StreamParser stream = new StreamParser(parser).parse(watch, "")) {
      watch.growing = stream.document();
      return stream.complete();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static BadDocumentException tooDeep(int maxDepth) {
    return new BadDocumentException(
        Problem.TOO_LARGE, "elements are nested more than " + maxDepth + " deep");
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int depth = 0;
    for (Node last = growing; last instanceof Element; last = last.lastChild()) {
      if (depth++ > maxDepth) {
        throw tooDeep(maxDepth);
      }
    }
    return super.read(buffer, offset, length);
  }
}
