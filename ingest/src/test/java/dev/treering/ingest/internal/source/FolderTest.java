package dev.treering.ingest.internal.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FolderTest {
  private static final String SAVED = "2025-05-01T00:00:00Z";

  @TempDir Path temporary;
  private final Reading reading = new Reading();

  @Test
  void eachDocumentsPathIsItsUrl() throws IOException {
    write("news/feed.rss", "");
    write("a.xml", "<a/>");
    write("app.csproj", "<Project xmlns='x'/>");
    write("index", "<p>");
    write("README.md", "<p align=center>");
    write(".cache/b.xml", "<b/>");
    reading.base = "https://site.example";
    assertThat(read())
        .containsExactly(
            "https://site.example/a.xml " + SAVED + " <a/>",
            "https://site.example/app.csproj " + SAVED + " <Project xmlns='x'/>",
            "https://site.example/index " + SAVED + " <p>",
            "https://site.example/news/feed.rss " + SAVED + " ");
    assertThat(reading.notices).containsExactly("files passed over as neither XML nor HTML: 1");
    reading.include = List.of("*.md");
    assertThat(read()).singleElement().asString().contains("README.md");
  }

  @ParameterizedTest
  @CsvSource({
    "2025-04-03.xml, rates.xml 2025-04-03T23:59:59.999Z",
    "feed_20250403143000.xml, feed.xml 2025-04-03T14:30:00Z",
    "feed-2025-04-03T14-30-00Z.xml, feed.xml 2025-04-03T14:30:00Z",
    "2025-04-03T16:30:00+02:00.xml, rates.xml 2025-04-03T14:30:00Z",
    "2025-04-03_1430 feed.xml, feed.xml 2025-04-03T14:30:00Z",
    "2025/04/03/feed.xml, feed.xml 2025-04-03T23:59:59.999Z",
    "feed/03.04.2025.xml, feed.xml 2025-04-03T23:59:59.999Z",
    "feed.1743690600.xml, feed.xml 2025-04-03T14:30:00Z"
  })
  void aSnapshotIsDatedByItsPath(String path, String expected) throws IOException {
    write(path, "<a/>");
    assertThat(read()).containsExactly(expected + " <a/>");
  }

  @Test
  void snapshotsComeInTheOrderOfTheirDates() throws IOException {
    write("b-2025-01-01.xml", "<first/>");
    write("a-2025-01-02.xml", "<second/>");
    assertThat(read()).first().asString().startsWith("a-2025-01-02.xml " + SAVED);
    reading.url = "u";
    assertThat(read())
        .containsExactly(
            "u 2025-01-01T23:59:59.999Z <first/>", "u 2025-01-02T23:59:59.999Z <second/>");
    write("latest.xml", "<third/>");
    assertThatThrownBy(this::read).hasMessageContaining("latest.xml has no date");
  }

  @Test
  void aFolderWithAManifestIsReadByIt() throws IOException {
    write("a.xml", "<a/>");
    write("manifest.tsv", "u\t2025-01-01T00:00:00Z\ta.xml");
    assertThat(read()).containsExactly("u 2025-01-01T00:00:00Z <a/>");
  }

  @Test
  void whatIsNoSourceIsNamed() throws IOException {
    assertThatThrownBy(this::read).hasMessageContaining("no such file or folder");
    write("photo.png", "PNG");
    assertThatThrownBy(this::read).hasMessageContaining("no XML, HTML or WARC files");
  }

  private void write(String path, String text) throws IOException {
    Path file = Reading.write(temporary.resolve("rates").resolve(path), text);
    Files.setLastModifiedTime(file, FileTime.from(Instant.parse(SAVED)));
  }

  private List<String> read() throws IOException {
    return reading.of(temporary.resolve("rates"));
  }
}
