package dev.treering.ingest.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.treering.ingest.internal.capture.Capture;
import dev.treering.ingest.internal.capture.DateOrder;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;

/** Reads sources with the options that a test sets, and spells out each capture in a line. */
final class Reading {
  final List<String> notices = new ArrayList<>();
  SourceKind kind;
  String url;
  String base = "";
  List<String> include = List.of();
  String ref = "HEAD";
  DateOrder dateOrder;
  Charset encoding;
  int maxBytes = 1 << 20;

  List<String> of(Path path) throws IOException {
    SourceOptions options =
        new SourceOptions(
            kind,
            url,
            base,
            include,
            ref,
            dateOrder,
            encoding,
            maxBytes,
            Clock.systemUTC(),
            notices::add);
    List<String> lines = new ArrayList<>();
    Sources.open(path, options)
        .read(capture -> lines.add(capture.url() + " " + capture.time() + " " + what(capture)));
    return lines;
  }

  static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private static String what(Capture capture) {
    if (capture instanceof Capture.Page page) {
      return new String(page.bytes(), UTF_8);
    }
    if (capture instanceof Capture.Revisit revisit) {
      return "as " + revisit.originalUrl() + " " + revisit.originalTime();
    }
    if (capture instanceof Capture.Unusable unusable) {
      return "refused: " + unusable.cause();
    }
    return capture instanceof Capture.Gone ? "gone" : "unchanged";
  }
}
