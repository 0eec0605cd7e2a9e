package dev.treering.diff.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.treering.diff.Format;
import dev.treering.diff.internal.delta.Diff;
import dev.treering.diff.internal.format.html.HtmlPage;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;

/** Writes a diff in any format. */
public final class Formats {
  private Formats() {}

  /** Writes UTF-8 to a stream, which is flushed and left open. */
  public static void write(Diff diff, Format format, FormatOptions options, OutputStream stream) {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
    try {
      switch (format) {
        case TEXT -> new TextFormat(diff, options, out).write();
        case DELTA -> stream.write(diff.delta().toXml());
        case JSON -> JsonFormat.write(diff.changes(), out);
        case XUPDATE -> out.write(XUpdateFormat.of(diff));
        case PATCH -> out.write(PatchFormat.of(diff));
        case MERGED -> out.write(MergedFormat.of(diff));
        case HTML -> HtmlPage.write(diff, options, out);
      }
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
