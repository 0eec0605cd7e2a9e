package dev.treering.diff.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.dnault.xmlpatch.Patcher;
import dev.treering.diff.Format;
import dev.treering.diff.ReadOptions;
import dev.treering.diff.Rule;
import dev.treering.diff.internal.delta.Diff;
import dev.treering.diff.internal.read.TreeReader;
import dev.treering.diff.internal.tree.Tree;
import dev.treering.testing.SharedData;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every patch here is applied by xml-patch, an implementation of RFC 5261 that isn't ours. */
class PatchFormatTest {
  private static final int BYTES_PER_HISTORY = 1_500_000;
  private static final Pattern OUTSIDE_THE_ROOT =
      Pattern.compile(
          "(?s)<p:(remove|replace) sel=\"/[a-z-]+\\(\\)[^>]*(/>|(?<!/)>.*?</p:replace>)");

  @Test
  void anotherImplementationArrivesAtTheNewDocument() throws IOException {
    for (Examples.Pair pair : Examples.pairs()) {
      String patch = Examples.written(pair.old(), pair.next(), Format.PATCH);
      assertThat(patched(pair.old().getBytes(UTF_8), patch).hash(0))
          .as("%s%n%s", pair, patch)
          .isEqualTo(Examples.tree(pair.next()).hash(0));
    }
  }

  /** xep-0280 is left out: xml-patch would load its file of entities, which is not there. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "api-gl",
        "atom-rustsec",
        "datex-highways",
        "iana-link-relations",
        "law-canada",
        "podcast-newrustacean",
        "pom-jackson-bom",
        "prose-httpd-latin1",
        "rates-bnr",
        "rss-accumulo",
        "sitemap-jena",
        "svg-bootstrap-icons",
        "xliff-symfony-fr"
      })
  void anotherImplementationPatchesRealVersions(String history) throws IOException {
    List<Path> versions = soundVersions(history);
    int steps = versions.size() - 1;
    long count = Math.min(steps, 1 + BYTES_PER_HISTORY / Files.size(versions.get(steps)));
    for (int i = 0; i < count; i++) {
      int step = (int) (i * steps / count);
      Tree old = read(Files.readAllBytes(versions.get(step)));
      Tree next = read(Files.readAllBytes(versions.get(step + 1)));
      String patch =
          Examples.written(Diff.of(old, next, Rule.NONE), Format.PATCH, FormatOptions.DEFAULT);
      // xml-patch can't remove or replace what stands outside the root, though RFC 5261 allows it.
      String withinRoot = OUTSIDE_THE_ROOT.matcher(patch).replaceAll("");
      Tree result = patched(old.bytes(), withinRoot);
      boolean whole = withinRoot.equals(patch);
      assertThat(result.hash(whole ? 0 : result.root()))
          .as(() -> versions.get(step + 1) + " " + Diff.of(result, next, Rule.NONE).changes())
          .isEqualTo(next.hash(whole ? 0 : next.root()));
    }
  }

  @Test
  void layoutTravelsWithWhatIsAddedAndRemoved() {
    String patch =
        Examples.written(
            "<a xmlns='urn:a'>\n <b>1</b>\n <c/>\n</a>",
            "<a xmlns='urn:a'>\n <!--new-->\n <b>2</b>\n</a>",
            Format.PATCH);
    assertThat(patch)
        .isEqualTo(
            """
            <?xml version="1.0" encoding="UTF-8"?>
            <p:patch xmlns:n1="urn:a" xmlns:p="urn:ietf:rfc:7351">
              <p:remove sel="/n1:a/n1:c[1]" ws="before"/>
              <p:replace sel="/n1:a/n1:b[1]/text()[1]">2</p:replace>
              <p:add sel="/n1:a" pos="prepend">
             <!--new--></p:add>
            </p:patch>
            """);
  }

  @Test
  void aReferenceToAnExternalEntityStaysAReference() {
    String doctype = "<!DOCTYPE a SYSTEM 'a.dtd'>";
    String patch =
        Examples.written(doctype + "<a>x</a>", doctype + "<a>&e; &amp;f;</a>", Format.PATCH);
    assertThat(patch).contains("<!DOCTYPE p:patch SYSTEM 'a.dtd'>", ">&e; &amp;f;<");
  }

  @Test
  void ignoredChangesAreStillApplied() {
    Diff diff =
        Diff.of(
            Examples.tree("<a><t>1</t></a>"),
            Examples.tree("<a><t>2</t></a>"),
            Rule.NONE.withIgnored("t"));
    assertThat(diff.changes()).isEmpty();
    assertThat(Examples.written(diff, Format.PATCH, FormatOptions.DEFAULT)).contains(">2<");
  }

  private static List<Path> soundVersions(String history) throws IOException {
    String broken = Files.readString(SharedData.histories().resolve("broken.tsv"));
    try (Stream<Path> files = Files.list(SharedData.histories().resolve(history))) {
      return files
          .filter(f -> !broken.contains(history + "\t" + f.getFileName()))
          .sorted()
          .toList();
    }
  }

  private static Tree patched(byte[] old, String patch) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Patcher.patch(
        new ByteArrayInputStream(old), new ByteArrayInputStream(patch.getBytes(UTF_8)), out);
    return read(out.toByteArray());
  }

  private static Tree read(byte[] document) {
    return TreeReader.read(document, ReadOptions.DEFAULT);
  }
}
