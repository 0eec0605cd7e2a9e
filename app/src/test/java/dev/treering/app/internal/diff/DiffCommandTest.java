package dev.treering.app.internal.diff;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.treering.app.testing.Cli;
import dev.treering.app.testing.Outcome;
import dev.treering.diff.Algorithm;
import dev.treering.diff.Format;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiffCommandTest {
  private static final Cli CLI = Cli.PLAIN;

  @TempDir Path folder;
  private Path old;
  private Path next;

  @BeforeEach
  void writeTwoVersions() throws IOException {
    old = file("old.xml", "<shop><built>1</built><a>tea</a><b>jam</b><price>$799</price></shop>");
    next = file("new.xml", "<shop><built>2</built><b>jam</b><a>tea</a><price>$699</price></shop>");
  }

  @Test
  void everyFormatWorksWithEveryAlgorithm() {
    for (Algorithm algorithm : Algorithm.values()) {
      for (Format format : Format.values()) {
        Outcome outcome =
            CLI.run(
                "diff", old, next, "--format", format.label(), "--algorithm", algorithm.label());
        assertThat(outcome.exit()).as("%s, %s: %s", algorithm, format, outcome.err()).isOne();
        assertThat(outcome.out()).contains("699");
      }
    }
  }

  @Test
  void quietChangesAreNotListed() {
    JsonNode changes =
        CLI.run("diff", old, next, "--json", "--ignore", "built", "--unordered", "shop")
            .rows()
            .get(0)
            .get("changes");
    assertThat(changes).hasSize(1);
    assertThat(changes.get(0).get("path").asText()).isEqualTo("/shop/price");
    assertThat(changes.get(0).get("old").asText()).isEqualTo("$799");
  }

  @Test
  void anotherSpellingIsNoChangeYetPatchesExactly() throws IOException {
    Path saved = Files.writeString(folder.resolve("saved.xml"), Files.readString(old), UTF_16);
    assertThat(CLI.run("diff", old, saved, "--json").succeeded().out())
        .isEqualTo("{\"changes\":[]}\n");
    byte[] delta = CLI.run("diff", old, saved, "--format", "delta").succeeded().bytes();
    assertThat(CLI.pipe(delta, "patch", old, "-").succeeded().bytes())
        .isEqualTo(Files.readAllBytes(saved));
  }

  @Test
  void patchGoesBothWaysAndRefusesAnotherDocument() throws IOException {
    Path delta = file("delta", CLI.run("diff", old, next, "--format", "delta").out());
    assertThat(CLI.run("patch", old, delta).succeeded().out()).isEqualTo(Files.readString(next));
    assertThat(CLI.run("patch", next, delta, "--reverse").succeeded().out())
        .isEqualTo(Files.readString(old));
    Outcome refused = CLI.run("patch", file("other.xml", "<shop/>"), delta);
    assertThat(refused.trouble()).contains("other.xml");
    assertThat(refused.bytes()).isEmpty();
    assertThat(CLI.run("patch", old, next).trouble()).contains("new.xml", "delta");
  }

  @Test
  void troubleNamesTheFileAndTheCause() throws IOException {
    assertThat(CLI.run("diff", old, file("bad.xml", "<a>\n<b></a>")).trouble())
        .contains("bad.xml", "line 2");
    assertThat(CLI.run("diff", folder.resolve("absent.xml"), old).trouble()).contains("absent.xml");
    assertThat(CLI.run("diff", old, next, "--format", "pdf").trouble()).contains("pdf", "xupdate");
    assertThat(CLI.run("diff", old).trouble()).contains("two files");
    assertThat(CLI.run("diff", old, next, "--max-size", "10").trouble()).contains("limit");
  }

  @Test
  void nearXmlIsReadWithAWarningUnlessStrict() throws IOException {
    Path sloppy = file("sloppy.xml", "<shop>fish & chips</shop>");
    Outcome lenient = CLI.pipe("<shop>fish &amp; chips</shop>", "diff", "-", sloppy).succeeded();
    assertThat(lenient.err()).contains("sloppy.xml", "repairs");
    assertThat(CLI.run("diff", old, sloppy, "--strict").trouble()).contains("sloppy.xml");
  }

  @Test
  void aFileNamedAsHtmlIsReadAsHtml() throws IOException {
    Outcome outcome = CLI.run("diff", file("a.html", "<p>one<p>two"), file("b.html", "<p>one<p>2"));
    assertThat(outcome.out()).contains("update /html/body/p").doesNotContain("\033");
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
