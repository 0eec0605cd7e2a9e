package dev.treering.diff.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.treering.diff.Change;
import dev.treering.diff.ChangeType;
import dev.treering.diff.Format;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What holds for every format. */
class FormatsTest {
  @ParameterizedTest
  @EnumSource(Format.class)
  void controlCharactersNeverComeOutAsTheyAre(Format format) {
    String controls = "\033[2J\u009b1m\007\u202e";
    // A delta must be exact, and XML has no escapes in a comment; the command guards that case.
    String comment = format == Format.DELTA ? "" : "<!--" + controls + "-->";
    String text = "long " + controls + " text".repeat(40);
    String output =
        Examples.written(
            "<a><b>%s old</b><c k='1'/></a>".formatted(text),
            "<a><b>%s new&#13;</b><c k='%s'/><d>%2$s%3$s</d></a>"
                .formatted(text, controls, comment),
            format);
    assertThat(output).isNotEmpty().doesNotContain("\033", "\u009b", "\007", "\u202e", "\r");
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void depthIsNoLimit(Format format) {
    String open = "<p>x".repeat(9_999);
    String close = "</p>".repeat(9_999);
    assertThat(Examples.written(open + "<b>old</b>" + close, open + "<b>fresh</b>" + close, format))
        .contains("fresh");
    assertThat(Examples.written("<p/>", open + "<b>fresh</b>" + close, format)).isNotEmpty();
  }

  @Test
  void jsonEscapesAndLeavesOutWhatIsMissing() {
    assertThat(JsonFormat.object(new Change(ChangeType.INSERT, 3, "/a", null, "\"\\\n\033é", null)))
        .isEqualTo(
            "{\"type\":\"insert\",\"xid\":3,\"path\":\"/a\",\"new\":\"\\\"\\\\\\n\\u001bé\"}");
    assertThat(Examples.written("<a/>", "<a/>", Format.JSON)).isEqualTo("{\"changes\":[]}\n");
  }
}
