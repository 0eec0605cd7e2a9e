package dev.treering.diff.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.treering.diff.BadDocumentException;
import dev.treering.diff.Delta;
import dev.treering.diff.ReadOptions;
import dev.treering.diff.Rule;
import dev.treering.diff.XmlDiff;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The W3C XML conformance suite, with no exceptions. */
class ConformanceTest {
  private static final ReadOptions STRICT = ReadOptions.DEFAULT.withStrict(true);

  @Test
  void everyWellFormedDocumentSurvivesDiffAndPatch() throws IOException {
    List<ConformanceCase> cases =
        ConformanceCase.all().stream()
            .filter(c -> c.isWellFormed() && c.obeysNamespaces())
            .toList();
    assertThat(cases).hasSize(782);
    byte[] previous = "<doc/>".getBytes(UTF_8);
    for (ConformanceCase test : cases) {
      byte[] bytes = test.bytes();
      assertThat(verdict(bytes, ReadOptions.DEFAULT)).as(test.id()).isEqualTo("accepted");
      Delta made = XmlDiff.compare(previous, bytes, Rule.NONE, STRICT).delta();
      for (Delta delta : List.of(Delta.read(made.toXml()), Delta.read(made.toBinary()))) {
        assertThat(delta.apply(previous)).as(test.id()).isEqualTo(bytes);
        assertThat(delta.invert().apply(bytes)).as(test.id()).isEqualTo(previous);
      }
      assertThat(XmlDiff.compare(bytes, bytes.clone()).changes()).as(test.id()).isEmpty();
      previous = bytes;
    }
  }

  @Test
  void everyIllFormedDocumentIsRefusedWhenStrictAndNeverPassesUnmarked() throws IOException {
    List<ConformanceCase> cases =
        ConformanceCase.all().stream()
            .filter(c -> c.isIllFormed() && !c.needsExternalEntities())
            .toList();
    assertThat(cases).hasSize(770);
    List<String> passed = new ArrayList<>();
    for (ConformanceCase test : cases) {
      if (!verdict(test.bytes(), STRICT).startsWith("refused")
          || verdict(test.bytes(), ReadOptions.DEFAULT).equals("accepted")) {
        passed.add(test.id());
      }
    }
    assertThat(passed).isEmpty();
  }

  private static String verdict(byte[] bytes, ReadOptions options) {
    try {
      return TreeReader.read(bytes, options).reading().repaired() ? "repaired" : "accepted";
    } catch (BadDocumentException e) {
      return "refused: " + e.getMessage();
    }
  }
}
