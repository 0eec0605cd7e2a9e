package dev.treering.diff.internal.match;

import static dev.treering.diff.internal.match.SmallTrees.changes;
import static dev.treering.diff.internal.match.SmallTrees.types;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.treering.diff.Algorithm;
import dev.treering.diff.Rule;
import org.junit.jupiter.api.Test;

class FmesMatcherTest {
  private static final Rule FMES = Rule.NONE.withAlgorithm(Algorithm.FMES);

  /** The two files on Hottinger and Meyer's slides. */
  @Test
  void thePeopleAreCorrectedAndNotReplaced() {
    String old =
        """
        <people>
          <person ><firstname>Fransizka</firstname><lastname>Meyer</lastname></person>
          <person><firstname def="ghi">Daniel</firstname><lastname>Hottinger</lastname></person>
          <person><firstname abc="def">Paul</firstname><lastname>Sevinç</lastname></person>
        </people>""";
    String next =
        """
        <people>
          <person female="true"><firstname>Franziska</firstname><lastname>Meyer</lastname></person>
          <person><firstname>Daniel</firstname><lastname>Hottinger</lastname></person>
          <person><firstname>Paul</firstname><lastname abc="def">Sevinç</lastname></person>
        </people>""";
    assertThat(changes(old, next, FMES))
        .map(change -> change.type().label() + " " + change.path().replaceAll(".*/", ""))
        .containsExactlyInAnyOrder(
            "insert @female", "update firstname", "delete @def", "delete @abc", "insert @abc");
  }

  /** The slides' search for moves, in which only tagG leaves the common subsequence and returns. */
  @Test
  void whatIsLeftOfTheCommonSubsequenceMayHaveMoved() {
    String old = "<r><tagA/><tagB/><tagC/><tagE/><tagF/><tagG/></r>";
    String next = "<r><tagB/><tagG/><tagE/><tagF/><tagH/></r>";
    assertThat(changes(old, next, FMES))
        .map(change -> change.type().label() + " " + change.path())
        .containsExactlyInAnyOrder(
            "delete /r/tagA", "delete /r/tagC", "move /r/tagG", "insert /r/tagH");
  }

  @Test
  void followsATextThatWasBothMovedAndEdited() {
    String kept = "<h>Tides</h><h>Moon</h><h>Sun</h>";
    String text =
        "<p>The sea rises twice a day along most coasts, and falls again six hours later on.</p>";
    String old = "<r><a>" + kept + text + "</a><b>" + kept.replace("<h>", "<h>More ") + "</b></r>";
    String next = old.replace(text, "").replace("</b>", text.replace("most", "many") + "</b>");
    assertThat(types(old, next, FMES)).containsExactlyInAnyOrder("move", "update");
    assertThat(types(old, next, Rule.NONE)).containsExactlyInAnyOrder("delete", "insert");
  }

  @Test
  void theLeafThresholdSaysHowCloseValuesMustBe() {
    assertThat(
            types("<r>abcdefgh</r>", "<r>abcdefXY</r>", FMES.withOption("leaf-threshold", "0.75")))
        .containsExactly("update");
    assertThat(
            types("<r>abcdefgh</r>", "<r>abcdefXY</r>", FMES.withOption("leaf-threshold", "0.76")))
        .containsExactlyInAnyOrder("delete", "insert");
    assertThatThrownBy(() -> types("<r/>", "<r>a</r>", FMES.withOption("leaf-threshold", "2")))
        .hasMessage("leaf-threshold must be a number from 0 to 1, not '2'");
  }

  @Test
  void theInnerThresholdSaysHowManyLeavesMustBeShared() {
    String old = "<r><p><a>one</a><b>two</b><c>six</c></p></r>";
    String next = old.replace("six", "ten");
    assertThat(SmallTrees.match(old, next, FMES).newOf(2)).isEqualTo(2);
    assertThat(SmallTrees.match(old, next, FMES.withOption("inner-threshold", "0.7")).newOf(2))
        .isEqualTo(-1);
  }

  @Test
  void pastTheBudgetBuldIsUsedWithAWarning() {
    assertThat(
            SmallTrees.match("<r>one</r>", "<r>two</r>", FMES.withOption("budget", "1")).warnings())
        .singleElement()
        .asString()
        .contains("budget", "buld");
  }
}
