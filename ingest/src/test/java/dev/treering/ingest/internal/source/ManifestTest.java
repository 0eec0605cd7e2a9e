package dev.treering.ingest.internal.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.treering.diff.TreeringException;
import dev.treering.ingest.internal.capture.DateOrder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ManifestTest {
  private static final String U = "https://café.example/?a=1,2;b";
  private static final String T1 = "2025-04-03T14:30:00Z";
  private static final String T2 = "2025-04-25T09:05:00Z";
  private static final List<String> EXPECTED =
      List.of(U + " " + T1 + " <a/>", U + " " + T2 + " gone");

  @TempDir Path folder;
  private final Reading reading = new Reading();

  @BeforeEach
  void writeDocument() throws IOException {
    Reading.write(folder.resolve("v/1.xml"), "<a/>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "$U\t$1\tv/1.xml\n$U\t$2\t-",
        "url\ttime\tfile\r\n$U\t$1\tv/1.xml\r\n$U\t$2\t-\r\n",
        "url\ttime\tfile\r$U\t$1\tv\\1.xml\r$U\t$2\t-\r",
        "\"$U\",$1,v/1.xml\n\"$U\",$2,-\n",
        "sep=;\n\"$U\";\"$1\";\"v/1.xml\"\n;;\n\n\"$U\";\"$2\";\"-\"\n;;\n",
        "Crawl of 2025, week 14;;\n;;\nFile name;Page URL;Crawled at\nv/1.xml;\"$U\";$1\n-;\"$U\";$2",
        "Crawl,2025-04-25,by hand\n#,URL,Notes,crawlTime,File\n1,\"$U\",\"a\nb\",$1,v/1.xml\n2,\"$U\",,$2,-",
        "My pages\nAdresse\tHeure\tFichier\n$U\t$1\tv/1.xml\n$U\t$2\t-",
        "# a note\n# url\ttime\tfile\n$U \t $1\u00a0\t v/1.xml\t\t\n#$U\t$1\tx\n$U\t$2\t-\n\u001a",
        "url\ttime\tfile\n$U\t$1\tv/1.xml\n\ufeffurl\ttime\tfile\n$U\t$2\t-",
        "\tdate\ttime\turl\tpath\n\t3/4/25\t14:30\t$U\tv/1.xml\n\t25/4/25\t9:05\t$U\t-",
        "$U\t4/3/2025 2:30 PM\tv/1.xml\n$U\t4/25/2025 9:05 AM\t-",
      })
  void everyLayoutGivesTheSameVersions(String text) throws IOException {
    assertThat(read(filled(text).getBytes(UTF_8))).isEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true"
  })
  void everyUnicodeFormGivesTheSameVersions(String charset, boolean marked) throws IOException {
    String text = (marked ? "\ufeff" : "") + filled("$U\t$1\tv/1.xml\r\n$U\t$2\t-\r\n");
    assertThat(read(text.getBytes(charset))).isEqualTo(EXPECTED);
  }

  @Test
  void aCodePageIsNeverGuessedForAUrl() throws IOException {
    assertThat(read(filled("Relevé\nu;$1;-").getBytes(ISO_8859_1))).hasSize(1);
    byte[] bytes = filled("url\ttime\tfile\n$U\t$1\tv/1.xml\n$U\t$2\t-").getBytes(ISO_8859_1);
    assertThatThrownBy(() -> read(bytes)).hasMessageContainingAll("line 2", "--encoding");
    reading.encoding = ISO_8859_1;
    assertThat(read(bytes)).isEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2025-04-03 14:30",
        "2025/04/03 14:30:00",
        "2025-04-03T16:30:00+02:00",
        "20250403143000",
        "202504031430",
        "Thu, 03 Apr 2025 14:30:00 GMT",
        "03.04.2025 14:30",
        "3.4.25 14:30",
        "3-Apr-25 14:30",
        "April 3, 2025 2:30 PM",
        "45750.6041666667",
        "45750,6041666667",
        "1743690600",
        "1743690600000"
      })
  void timesAreReadInTheirUsualSpellings(String time) throws IOException {
    assertThat(read("u\t" + time + "\t-")).containsExactly("u " + T1 + " gone");
  }

  @ParameterizedTest
  @ValueSource(strings = {"2025-04-03", "20250403", "45750", "3 Apr 2025"})
  void aDateAloneIsTheEndOfThatDay(String date) throws IOException {
    assertThat(read("u\t" + date + "\t-")).containsExactly("u 2025-04-03T23:59:59.999Z gone");
  }

  @Test
  void anAmbiguousDateNeedsItsOrder() throws IOException {
    String text = "u\t03/04/2025 14:30\t-";
    assertThatThrownBy(() -> read(text)).hasMessageContainingAll("line 1", "--date-order");
    reading.dateOrder = DateOrder.DMY;
    assertThat(read(text)).containsExactly("u " + T1 + " gone");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "$U>soon>v/1.xml/$U>$2>- ! line 1: 'soon' is not a time",
        "$U>$1/$U>$2>- ! line 1: no file",
        "$U>$1>-//>$2>- ! line 3: no URL",
        "$U>$1>-/$U>$2>2.xml ! line 2: there is no file",
        "$U>$1>-/$U>$2>\"x ! line 2: a quote is never closed",
        "u>13-1-2025>-/u>1-13-2025>- ! lines 1 and 2",
        "u>12345>- ! '12345' is not a time",
        "u>999999999 years ago>- ! before the year 0",
        "just some words ! no rows of URL, time and file"
      })
  void aBadRowIsNamedBeforeAnythingIsRead(String text, String message) {
    assertThatThrownBy(() -> read(filled(text.replace('>', '\t').replace('/', '\n'))))
        .isInstanceOf(TreeringException.class)
        .hasMessageContaining("list.csv: ")
        .hasMessageContaining(message);
  }

  @Test
  void aFileOverTheLimitIsSetAsideUnread() throws IOException {
    reading.maxBytes = 3;
    assertThat(read("u\t" + T1 + "\tv/1.xml").get(0)).contains("larger than the limit of 3 bytes");
  }

  private static String filled(String text) {
    return text.replace("$U", U).replace("$1", T1).replace("$2", T2);
  }

  private List<String> read(String text) throws IOException {
    return read(text.getBytes(UTF_8));
  }

  private List<String> read(byte[] bytes) throws IOException {
    return reading.of(Files.write(folder.resolve("list.csv"), bytes));
  }
}
