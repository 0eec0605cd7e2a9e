package dev.treering.ingest.internal.source;

import dev.treering.diff.TreeringException;
import dev.treering.ingest.internal.capture.Capture;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Writes versions as files, a folder to a document, with the manifest that reads them back. The
 * manifest appears last, so an export that was cut short cannot pass for a whole one.
 */
public final class ExportFolder implements Closeable {
  private static final int LONGEST_NAME = 60;

  private final Path folder;
  private final Path draft;
  private final Writer rows;
  private String url = "";
  private String subfolder = "";
  private boolean hasContentTypes;
  private long documents;
  private long versions;

  /** Starts an export in a folder that is new or empty. */
  public ExportFolder(Path folder) throws IOException {
    if (Files.exists(folder) && !isEmptyFolder(folder)) {
      throw new TreeringException(folder + " is not empty; export needs a new or empty folder");
    }
    this.folder = Files.createDirectories(folder);
    this.draft = folder.resolve(".unfinished");
    this.rows = Files.newBufferedWriter(draft);
  }

  /** Adds a page, or its going. Each document's versions must come together. */
  public void add(Capture capture, int number, boolean html) throws IOException {
    if (!capture.url().equals(url)) {
      url = capture.url();
      subfolder = ++documents + "-" + name(url);
      Files.createDirectory(folder.resolve(subfolder));
    }
    versions++;
    rows.write(cell(url) + "\t" + capture.time() + "\t");
    if (capture instanceof Capture.Page page) {
      String file =
          String.format(Locale.ROOT, "%s/%04d.%s", subfolder, number, html ? "html" : "xml");
      Files.write(folder.resolve(file), page.bytes());
      String type = page.contentType();
      hasContentTypes |= type != null;
      rows.write(type == null ? file : file + "\t" + cell(type));
    } else {
      rows.write(Manifest.GONE);
    }
    rows.write('\n');
  }

  /** Writes the manifest, and returns where it is. */
  public Path finish() throws IOException {
    rows.close();
    Path whole = folder.resolve(".finishing");
    try (OutputStream out = Files.newOutputStream(whole)) {
      String header = "url\ttime\tfile" + (hasContentTypes ? "\tcontent-type\n" : "\n");
      out.write(header.getBytes(StandardCharsets.UTF_8));
      Files.copy(draft, out);
    }
    return Files.move(whole, folder.resolve(Sources.MANIFEST));
  }

  /** How many documents have been added. */
  public long documents() {
    return documents;
  }

  /** How many versions have been added. */
  public long versions() {
    return versions;
  }

  @Override
  public void close() throws IOException {
    rows.close();
    Files.deleteIfExists(draft);
  }

  /** A hint for people, safe on any file system. The number before it keeps it unique. */
  private static String name(String url) {
    String name = url.replaceFirst("^\\w+://", "").replaceAll("[^A-Za-z0-9]+", "-");
    return name.substring(Math.max(0, name.length() - LONGEST_NAME)).replaceAll("^-|-$", "");
  }

  private static String cell(String text) {
    return text.startsWith("\"") ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }

  private static boolean isEmptyFolder(Path path) throws IOException {
    if (!Files.isDirectory(path)) {
      return false;
    }
    try (Stream<Path> members = Files.list(path)) {
      return members.findAny().isEmpty();
    }
  }
}
