package dev.treering.diff.internal.merge;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.treering.diff.Conflict;
import dev.treering.diff.Merge;
import dev.treering.diff.Merge.Side;
import dev.treering.diff.XmlDiff;
import dev.treering.diff.internal.read.TreeReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class MergeTest {
  @ParameterizedTest(name = "{0}")
  @CsvFileSource(
      resources = "clean.tsv",
      delimiter = '\t',
      numLinesToSkip = 1,
      quoteCharacter = '`')
  void combines(String what, String base, String ours, String theirs, String merged) {
    assertThat(text(merge(base, ours, theirs).bytes())).isEqualTo(merged.replace("\\n", "\n"));
    assertThat(merge(base, ours, theirs).conflicts()).isEmpty();
    assertThat(merge(base, theirs, ours).conflicts()).isEmpty();
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(
      resources = "conflicts.tsv",
      delimiter = '\t',
      numLinesToSkip = 1,
      quoteCharacter = '`')
  void marksAndSettles(String what, String kind, String base, String ours, String theirs) {
    Merge merge = merge(base, ours, theirs);
    assertThat(merge.conflicts()).map(conflict -> conflict.kind().label()).containsOnly(kind);
    assertThat(text(TreeReader.readOwn(merge.bytes()).bytes())).contains("kind=\"" + kind + '"');
    assertThat(text(merge.settled(Side.OURS))).isEqualTo(ours);
    assertThat(text(merge.settled(Side.THEIRS))).isEqualTo(theirs);
  }

  @Test
  void aConflictKeepsBothSidesAndSpoilsNothingElse() {
    Merge merge =
        merge(
            "<r><a>1</a><b>x y</b></r>", "<r><a>2</a><b>X y</b></r>", "<r><a>3</a><b>x Y</b></r>");
    assertThat(merge.conflicts()).containsExactly(new Conflict(Conflict.Kind.CONTENT, "/r/a"));
    assertThat(text(merge.bytes()))
        .isEqualTo(
            "<r><a><treering:conflict xmlns:treering=\"urn:treering:merge\" kind=\"content\">"
                + "<treering:ours>2</treering:ours><treering:theirs>3</treering:theirs>"
                + "</treering:conflict></a><b>X Y</b></r>");
    assertThat(text(merge.settled(Side.THEIRS))).isEqualTo("<r><a>3</a><b>X Y</b></r>");
  }

  @Test
  void aChangeOfEncodingCombinesWithAnEdit() {
    byte[] base = "<r>é one</r>".getBytes(UTF_8);
    byte[] theirs = "<r>é ∑</r>".getBytes(UTF_8);
    assertThat(XmlDiff.merge(base, "\uFEFF<r>é one</r>".getBytes(UTF_16LE), theirs).bytes())
        .isEqualTo("\uFEFF<r>é ∑</r>".getBytes(UTF_16LE));
    byte[] latin = "<?xml version='1.0' encoding='latin1'?><r>é one</r>".getBytes(ISO_8859_1);
    assertThat(text(XmlDiff.merge(base, latin, theirs).bytes()))
        .isEqualTo("<?xml version='1.0' encoding='UTF-8'?><r>é ∑</r>");
  }

  @Test
  void mergesAtTheDepthLimit() {
    String form = "<a>".repeat(10_000) + "%s" + "</a>".repeat(10_000);
    assertThat(
            text(
                merge(form.formatted("a b"), form.formatted("A b"), form.formatted("a B")).bytes()))
        .isEqualTo(form.formatted("A B"));
  }

  @Test
  void aBrokenInputIsNamed() {
    assertThatThrownBy(() -> merge("<r/>", "<r>a</r>", "<r><b></r>"))
        .hasMessageStartingWith("theirs: ")
        .hasMessageEndingWith("at line 1, column 7");
  }

  private static Merge merge(String base, String ours, String theirs) {
    return XmlDiff.merge(bytes(base), bytes(ours), bytes(theirs));
  }

  private static byte[] bytes(String text) {
    return text.replace("\\n", "\n").getBytes(UTF_8);
  }

  private static String text(byte[] bytes) {
    return new String(bytes, UTF_8);
  }
}
