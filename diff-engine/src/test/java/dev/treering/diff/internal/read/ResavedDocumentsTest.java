package dev.treering.diff.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.treering.diff.Comparison;
import dev.treering.diff.ReadOptions;
import dev.treering.diff.XmlDiff;
import dev.treering.testing.SharedData;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Real documents, saved again as other editors and systems would. */
class ResavedDocumentsTest {
  @Test
  void anotherEncodingOrLineEndIsNoChangeAndComesBackExactly() throws IOException {
    List<Path> originals;
    try (Stream<Path> files = Files.walk(SharedData.histories())) {
      originals = files.filter(file -> file.getFileName().toString().startsWith("0001.")).toList();
    }
    assertThat(originals).hasSize(16);
    for (Path file : originals) {
      byte[] original = Files.readAllBytes(file);
      String text = new String(TreeReader.read(original, ReadOptions.DEFAULT).source(), UTF_8);
      resaved(text.replaceFirst("^\uFEFF", "").replace("\r\n", "\n"))
          .forEach(
              (how, bytes) -> {
                Comparison comparison = XmlDiff.compare(original, bytes);
                assertThat(comparison.changes()).as("%s as %s", file, how).isEmpty();
                assertThat(comparison.delta().apply(original)).isEqualTo(bytes);
                assertThat(comparison.delta().invert().apply(bytes)).isEqualTo(original);
              });
    }
  }

  private static Map<String, byte[]> resaved(String text) {
    Map<String, byte[]> copies = new LinkedHashMap<>();
    copies.put("BOM and CRLF", save("\uFEFF" + text.replace("\n", "\r\n"), "UTF-8", "UTF-8"));
    copies.put("CR", save(text.replace('\n', '\r'), "UTF-8", "UTF-8"));
    copies.put("UTF-16", save("\uFEFF" + text, "UTF-16", "UTF-16LE"));
    copies.put("UTF-16 under the old label", save(text, "UTF-8", "UTF-16BE"));
    if (text.length() < 1 << 20) {
      copies.put("UTF-32", save("\uFEFF" + text, "UTF-32", "UTF-32BE"));
      for (String charset : List.of("windows-1252", "GB18030", "EUC-JP")) {
        boolean labelled = !relabel(text, "x").equals(text);
        if (labelled && Charset.forName(charset).newEncoder().canEncode(text)) {
          copies.put(charset, save(text, charset, charset));
        }
      }
    }
    return copies;
  }

  private static byte[] save(String text, String label, String charset) {
    return relabel(text, label).getBytes(Charset.forName(charset));
  }

  private static String relabel(String text, String label) {
    return text.replaceFirst(
        "(?i)(^\uFEFF?<\\?xml[^>]*encoding=[\"']|<meta[^>]*charset=\"?)[\\w-]+", "$1" + label);
  }
}
