package dev.treering.diff.internal.match;

import static dev.treering.diff.internal.match.SmallTrees.SEED;
import static dev.treering.diff.internal.match.SmallTrees.changes;
import static dev.treering.diff.internal.match.SmallTrees.match;
import static dev.treering.diff.internal.match.SmallTrees.types;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.treering.diff.Algorithm;
import dev.treering.diff.Change;
import dev.treering.diff.Comparison;
import dev.treering.diff.Delta;
import dev.treering.diff.Format;
import dev.treering.diff.Rule;
import dev.treering.diff.TreeringException;
import dev.treering.diff.XmlDiff;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every matcher owes its callers. */
class MatcherContractTest {
  private static final String SHOP =
      "<?pi data?><shop xmlns:p='urn:p'><!-- stock --><item p:id='1' size='s'><name>Kettle</name>"
          + "<note>Boils a litre in two minutes</note></item><item p:id='2'/><item p:id='2'/></shop>";

  static Stream<Named<Rule>> rules() {
    return Arrays.stream(Algorithm.values())
        .map(each -> Named.of(each.name(), Rule.NONE.withAlgorithm(each)));
  }

  @ParameterizedTest
  @MethodSource("rules")
  void respellingIsNoChange(Rule rule) {
    String respelled =
        SHOP.replace("p:", "q:").replace(":p=", ":q=").replace('\'', '"').replace("><", ">\n<");
    assertThat(changes(SHOP, respelled.replace("Kettle", "<![CDATA[Kettle]]>"), rule)).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("rules")
  void oneEditIsOneChange(Rule rule) {
    assertThat(changes(SHOP, SHOP.replace("two", "three"), rule))
        .extracting(Change::oldValue, Change::newValue)
        .containsExactly(tuple("Boils a litre in two minutes", "Boils a litre in three minutes"));
    assertThat(types(SHOP, SHOP.replace("'s'", "'m'"), rule)).containsExactly("update");
    String longer = SHOP.replace("</shop>", "<offer><text>Sale</text></offer></shop>");
    assertThat(types(SHOP, longer, rule)).containsExactly("insert");
    assertThat(types(longer, SHOP, rule)).containsExactly("delete");
  }

  @ParameterizedTest
  @MethodSource("rules")
  void recordsWithDifferentKeysAreNeverPaired(Rule rule) {
    String feed =
        "<feed><item><guid>a1</guid><by>Ann</by><on>Monday</on><in>News</in></item></feed>";
    Matching matching = match(feed, feed.replace("a1", "a2"), rule.withKey("item/guid"));
    assertThat(matching.newOf(2)).isEqualTo(-1);
  }

  @ParameterizedTest
  @MethodSource("rules")
  void anyPairGivesARepeatableDeltaThatAppliesInvertsAndPrints(Rule rule) {
    Random random = new Random(SEED);
    Rule quick = rule.algorithm() == Algorithm.STRUCTURE ? rule.withOption("budget", "1e5") : rule;
    for (int round = 0; round < 150; round++) {
      byte[] old = SmallTrees.random(random, 30).getBytes(UTF_8);
      byte[] next = SmallTrees.random(random, 30).getBytes(UTF_8);
      Comparison comparison = XmlDiff.compare(old, next, quick);
      Delta delta = Delta.read(comparison.delta().toXml());
      assertThat(delta.apply(old)).as("seed %d", SEED).isEqualTo(next);
      assertThat(delta.invert().apply(next)).as("seed %d", SEED).isEqualTo(old);
      assertThat(XmlDiff.compare(old, next, quick).changes()).isEqualTo(comparison.changes());
      assertThat(XmlDiff.compare(old, old.clone(), quick).changes()).isEmpty();
      for (Format format : Format.values()) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        comparison.write(format, out);
        assertThat(out.size() > 0 || comparison.changes().isEmpty()).as("%s", format).isTrue();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("rules")
  void greatDepthAndWidthAreNoTrouble(Rule rule) {
    String deep = "<a>".repeat(4_999) + "<a k='1'/><a k='2'>some words here";
    deep += "</a>".repeat(5_000);
    String wide = "<r>" + "<a>same</a>".repeat(20_000) + "<b>some words here</b></r>";
    for (String old : new String[] {deep, wide}) {
      assertThat(types(old, old.replace("here", "there"), rule)).containsExactly("update");
    }
  }

  @ParameterizedTest
  @MethodSource("rules")
  void anUnknownOptionIsRefused(Rule rule) {
    assertThatThrownBy(() -> match("<a/>", "<b/>", rule.withOption("colour", "red")))
        .isInstanceOf(TreeringException.class)
        .hasMessageContaining("colour");
  }
}
