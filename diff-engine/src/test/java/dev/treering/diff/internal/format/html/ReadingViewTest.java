package dev.treering.diff.internal.format.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.treering.diff.internal.format.Examples;
import dev.treering.diff.internal.format.html.HtmlDiff.View;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class ReadingViewTest {
  @Test
  void wordsAreStruckOutAndUnderlinedAcrossInlineMarkup() {
    Document view = view("<p>A <i>very old</i> tale.</p>", "<p>A <i>very new</i> tall tale.</p>");
    assertThat(view.select("del").eachText()).containsExactly("old");
    assertThat(view.select("ins").eachText()).containsExactly("new tall");
    assertThat(view.text()).isEqualTo("A very oldnew tall tale.");
  }

  @Test
  void formattingIsToldInWordsAndStrikesNothingOut() {
    Document view =
        view(
            "<h2>Rules</h2><p>Do not <i>ever</i> feed the <a href='a'>bears</a>.</p>",
            "<h3>Rules</h3><p>Do <b>not</b> ever feed the <a href='b'>bears</a>.</p>");
    assertThat(view.select("del, ins")).isEmpty();
    assertThat(view.select("mark").eachText()).containsExactly("not", "ever", "bears");
    assertThat(view.select(".td-note").eachText())
        .containsExactly(
            "heading 2 changed to heading 3",
            "now bold",
            "no longer italic",
            "link changed from a to b");
  }

  @Test
  void aTableKeepsItsRowsAndColumns() {
    String head = "<table><tr><th colspan=3>Stock<tr><td>red apples<td>from Kent<td>";
    Document view =
        view(
            head + "1<tr><td>pears<td>Anjou<td>2<tr><td>figs<td>Izmir<td>3</table>",
            head + "<b>many</b><tr><td>figs<td>Izmir<td>3</table>");
    assertThat(view.select("table")).hasSize(1);
    assertThat(view.select("tr").stream().map(row -> row.children().size()))
        .containsExactly(1, 3, 3, 3);
    assertThat(view.select("th").attr("colspan")).isEqualTo("3");
    assertThat(view.select("tr.td-removed del").eachText()).containsExactly("pears", "Anjou", "2");
  }

  @Test
  void saysWhatItCannotShow() {
    assertThat(view("<p>a</p><script>1</script>", "<p>a</p><script>2</script>").text())
        .startsWith("Not shown in this view: 1 change");
  }

  @Test
  void mixedContentIsProseInAnyVocabularyAndRecordsAreNot() {
    String prose = "<doc><s>See <ref>this</ref> first.</s></doc>";
    String records = "<r><i><n>a name</n><v>1</v></i><i><n>another</n></i></r>";
    assertThat(HtmlDiff.isProse(Examples.diff(prose, prose))).isTrue();
    assertThat(HtmlDiff.isProse(Examples.diff(records, records))).isFalse();
  }

  private static Document view(String old, String next) {
    String start = "<!DOCTYPE html><html><body>";
    return Jsoup.parse(HtmlDiff.fragment(Examples.diff(start + old, start + next), View.READING));
  }
}
