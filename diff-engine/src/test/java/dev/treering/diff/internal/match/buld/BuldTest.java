package dev.treering.diff.internal.match.buld;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.treering.diff.Change;
import dev.treering.diff.ChangeType;
import dev.treering.diff.Comparison;
import dev.treering.diff.Rule;
import dev.treering.diff.XmlDiff;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Changes read as a person would read them. */
class BuldTest {
  @Test
  void thePapersExampleIsOneOfEachOperation() {
    String page =
        "<Category><Title>Digital Cameras</Title><Discount>%s</Discount>"
            + "<NewProducts>%s</NewProducts></Category>";
    String product = "<Product><Name>%s</Name><Price>%s</Price></Product>";
    Comparison comparison =
        compare(
            page.formatted(product.formatted("tx123", "$499"), product.formatted("zy456", "$799")),
            page.formatted(product.formatted("zy456", "$699"), product.formatted("abc", "$899")),
            Rule.NONE);
    assertThat(comparison.changes())
        .extracting(change -> change.type().label() + " " + change.xid() + " " + change.path())
        .containsExactly(
            "delete 7 /Category/Discount/Product",
            "move 13 /Category/Discount/Product",
            "update 11 /Category/Discount/Product/Price",
            "insert 20 /Category/NewProducts/Product");
    assertThat(new String(comparison.delta().toXml(), UTF_8))
        .contains("xids=\"(3-7)\" parent=\"8\" pos=\"1\"")
        .contains("xids=\"(16-20)\" parent=\"14\" pos=\"1\"")
        .contains("<move xid=\"13\" from=\"14:1\" to=\"8:1\"/>")
        .contains("old=\"$799\" new=\"$699\"");
  }

  @Test
  void aSlidingFeedIsAnInsertAndADeleteHoweverMuchBoilerplateItemsShare() {
    assertThat(changes(list(BuldTest::item, 3, 2, 1), list(BuldTest::item, 4, 3, 2)))
        .containsExactly("insert /r/item[guid='g4']", "delete /r/item[guid='g1']");
    assertThat(changes(list(BuldTest::item, 1), list(BuldTest::item, 2)))
        .containsExactly("delete /r/item", "insert /r/item");
    assertThat(changes(list(BuldTest::item, 1, 2), list(BuldTest::item, 3, 4)))
        .hasSize(4)
        .noneMatch(change -> change.startsWith("update") || change.startsWith("move"));
  }

  @Test
  void aKeyIsFoundInTheDataWhateverItIsCalled() {
    IntFunction<String> before = n -> "<z><q>" + n * 3 + "</q><w>k" + n + "</w><u>EUR</u></z>";
    IntFunction<String> after = n -> "<z><q>" + n * 101 + "</q><w>k" + n + "</w><u>EUR</u></z>";
    List<String> changes = changes(list(before, 1, 2, 4, 5, 7), list(after, 8, 7, 5, 4, 2));
    assertThat(changes).filteredOn(change -> change.startsWith("update")).hasSize(4);
    assertThat(changes).filteredOn(change -> change.startsWith("insert")).hasSize(1);
    assertThat(changes).filteredOn(change -> change.startsWith("delete")).hasSize(1);
  }

  @Test
  void anIdThatOnlyNumbersTheRowsIsNotTheKey() {
    String old = rows("ash", "beech", "cedar", "elm", "fir");
    assertThat(changes(old, rows("oak", "ash", "beech", "cedar", "elm", "fir")))
        .filteredOn(change -> !change.endsWith("/@id"))
        .containsExactly("insert /r/row[@id='0']");
  }

  @Test
  void anEditedRecordIsUpdatedEvenIfAllButItsKeyChanges() {
    String old = list(BuldTest::item, 1, 2, 3);
    assertThat(changes(old, old.replace("Title 2", "Other").replace("Story 2", "Else")))
        .containsExactly(
            "update /r/item[guid='g2']/title", "update /r/item[guid='g2']/description");
  }

  @Test
  void aReshuffleIsMovesOnly() {
    List<Integer> order = new ArrayList<>(IntStream.range(0, 200).boxed().toList());
    String old = list(BuldTest::item, order.stream().mapToInt(n -> n).toArray());
    Collections.shuffle(order, new Random(1));
    String next = list(BuldTest::item, order.stream().mapToInt(n -> n).toArray());
    assertThat(changes(old, next)).isNotEmpty().allMatch(change -> change.startsWith("move"));
    assertThat(compare(old, next, Rule.NONE.withUnordered("item")).changes()).isEmpty();
    assertThat(compare(old, next, Rule.NONE.withUnordered("/r")).changes()).isEmpty();
    assertThat(changes(list(BuldTest::item, 1, 2, 3, 4), list(BuldTest::item, 2, 3, 4, 1)))
        .containsExactly("move /r/item[guid='g1']");
  }

  @Test
  void recordsThatShareOnlyTheirShapeAreNotPaired() {
    assertThat(
            changes(
                "<r><e><p>red fox</p><q>runs</q></e><e><p>blue jay</p><q>sings</q></e></r>",
                "<r><e><p>red fox</p><q>runs</q></e><e><p>old oak</p><q>stands</q></e></r>"))
        .extracting(change -> change.substring(0, 6))
        .containsExactly("delete", "insert");
  }

  @Test
  void paragraphsArePairedByTheirWords() {
    assertThat(
            changes(
                "<r><p>The first point stands.</p><p>Rings record each year of growth.</p></r>",
                "<r><p>A preface.</p><p>The first point stands.</p><p>Something new.</p>"
                    + "<p>Rings record every year of growth.</p></r>"))
        .containsExactly("insert /r/p[1]", "insert /r/p[3]", "update /r/p[4]");
  }

  @Test
  void aRecordThatMovesToAnotherListAndChangesKeepsItsIdentity() {
    String page =
        "<r><open><t id='1'><s>a</s></t>%s</open><done><t id='3'><s>c</s></t>%s</done></r>";
    assertThat(
            changes(
                page.formatted("<t id='2'><s>b</s></t>", ""),
                page.formatted("", "<t id='2'><s>z</s></t>")))
        .containsExactly("move /r/done/t[@id='2']", "update /r/done/t[@id='2']/s");
  }

  @Test
  void renamingAContainerDoesNotReplaceWhatItHolds() {
    String old = "<r><g name='x'/><g name='old'>" + item(1) + item(2) + item(3) + "</g></r>";
    assertThat(changes(old, old.replace("'old'", "'new'")))
        .containsExactly("update /r/g[@name='new']/@name");
  }

  @Test
  void wrappingAndUnwrappingAreAnInsertOrADeleteAndAMove() {
    String bare = "<r><a>1</a><b>2</b></r>";
    String wrapped = "<r><a>1</a><w><b>2</b></w></r>";
    assertThat(changes(bare, wrapped)).containsExactly("insert /r/w", "move /r/w/b");
    assertThat(changes(wrapped, bare)).containsExactly("delete /r/w", "move /r/b");
    assertThat(changes("<r>x</r>", "<r><b>x</b></r>"))
        .containsExactly("insert /r/b", "move /r/b/text()");
    assertThat(changes(bare, "<top>" + bare + "</top>"))
        .containsExactly("insert /top", "move /top/r");
    assertThat(changes("<r><d><a/><b/></d></r>", "<r><d><d><a/><b/></d></d></r>"))
        .containsExactly("insert /r/d", "move /r/d/d");
    assertThat(changes(bare, wrapped.replace("2", "3")))
        .containsExactly("insert /r/w", "move /r/w/b", "update /r/w/b");
  }

  @Test
  void aWrapperAroundManyChildrenListsFewMoves() {
    String old = list(BuldTest::item, IntStream.range(0, 50).toArray());
    String next = old.replace("<r>", "<r><all>").replace("</r>", "</all></r>");
    assertThat(changes(old, next)).hasSize(4).startsWith("insert /r/all");
    assertThat(changes(next, old)).hasSize(4).startsWith("delete /r/all");
  }

  @Test
  void renamingIsOneRename() {
    assertThat(changes("<r><a>x</a><k/></r>", "<r><b>x</b><k/></r>"))
        .containsExactly("rename /r/b");
    assertThat(changes("<r><a><c>1</c><d>2</d></a></r>", "<r><b><c>1</c><d>2</d></b></r>"))
        .containsExactly("rename /r/b");
    assertThat(changes("<r><a>x</a></r>", "<s><a>x</a></s>")).containsExactly("rename /s");
    assertThat(changes("<r><a k='1'/><z/></r>", "<r><b k='1'/><z/></r>"))
        .containsExactly("rename /r/b");
  }

  @Test
  void aParentMovedBelowItsChildIsMoves() {
    assertThat(changes("<r><a><b>x</b></a></r>", "<r><b><a>x</a></b></r>"))
        .hasSizeLessThanOrEqualTo(3)
        .allMatch(change -> change.startsWith("move"));
    assertThat(
            changes(
                "<r><a><n>first</n><b><m>second</m></b></a></r>",
                "<r><b><m>second</m><a><n>first</n></a></b></r>"))
        .containsExactly("move /r/b", "move /r/b/a");
  }

  @Test
  void oneLeafRemovedFromManyEqualSiblingsIsOneDelete() {
    assertThat(changes("<r>" + "<x/>".repeat(5000) + "</r>", "<r>" + "<x/>".repeat(4999) + "</r>"))
        .containsExactly("delete /r/x[5000]");
    String equal = "<e><a>1</a><b>2</b></e>".repeat(100);
    assertThat(
            changes(
                "<r>" + equal + "<e><a>1</a><b>2</b></e>" + equal + "</r>",
                "<r>" + equal + "<e><a>1</a></e>" + equal + "</r>"))
        .containsExactly("delete /r/e[101]/b");
  }

  @Test
  void editsAmongEqualSiblingsAreUpdatesInPlace() {
    assertThat(
            changes(
                list(n -> "<c>0</c>", 1, 2, 3, 4, 5), list(n -> "<c>" + n + "</c>", 0, 7, 0, 9, 0)))
        .containsExactly("update /r/c[2]", "update /r/c[4]");
  }

  @Test
  void idAttributesDecideAgainstAllOtherEvidence() {
    String dtd = "<!DOCTYPE r [<!ATTLIST e k ID #IMPLIED>]>";
    assertThat(
            changes(
                dtd + "<r><e k='a'>one</e><e k='b'>two</e></r>",
                dtd + "<r><e k='a'>two</e><e k='b'>one</e></r>"))
        .containsExactly("update /r/e[@k='a']", "update /r/e[@k='b']");
    assertThat(changes("<r><e xml:id='a'>same</e></r>", "<r><e xml:id='b'>same</e></r>"))
        .containsExactly("delete /r/e", "insert /r/e");
  }

  @Test
  void aDeclaredKeyOverrulesTheOneInTheData() {
    String old = "<r><e id='1'><n>a</n></e><e id='2'><n>b</n></e></r>";
    String next = "<r><e id='1'><n>b</n></e><e id='3'><n>c</n></e></r>";
    for (String key : List.of("e/n", "/r/e/n", "r/e/n")) {
      assertThat(changes(old, next, Rule.NONE.withKey(key)))
          .containsExactly("delete /r/e[n='a']", "update /r/e[n='b']/@id", "insert /r/e[n='c']");
    }
  }

  @Test
  void duplicateAndMissingKeysFallBackOnSimilarity() {
    String page = "<r><e k='1'>%s</e><e k='1'>green leaves in %s</e><e>no key at %s all</e></r>";
    assertThat(
            changes(
                page.formatted("bark", "May", "first"),
                page.formatted("roots", "June", "last"),
                Rule.NONE.withKey("e/@k")))
        .containsExactly("update /r/e[1]", "update /r/e[2]", "update /r/e[3]");
  }

  @Test
  void ignoredNodesAreKeptButNotListed() {
    assertThat(
            changes(
                "<r at='1'><stamp><t>1</t></stamp><v>a</v></r>",
                "<r at='2'><stamp><t>2</t><u/></stamp><v>b</v></r>",
                Rule.NONE.withIgnored("stamp").withIgnored("@at")))
        .containsExactly("update /r/v");
  }

  @Test
  void deepAndWideDocumentsNeedNoStack() {
    String deep = "<a>".repeat(10_000) + "%s" + "</a>".repeat(10_000);
    assertThat(compare(deep.formatted("x"), deep.formatted("y"), Rule.NONE).changes())
        .extracting(Change::type)
        .containsExactly(ChangeType.UPDATE);
    assertThat(compare("<a/>", deep.formatted("y"), Rule.NONE).changes()).hasSize(1);
  }

  private static String item(int n) {
    return "<item><title>Title %d</title><description>Story %d</description><guid>g%d</guid>"
            .formatted(n, n, n)
        + "<author><name>The desk</name><email>desk@news.example</email></author>"
        + "<rights>All of this text is the same in every single item of the feed.</rights></item>";
  }

  private static String rows(String... names) {
    return list(
        n ->
            "<row id='%d'><tree>%s</tree><note>on %s</note></row>".formatted(n, names[n], names[n]),
        IntStream.range(0, names.length).toArray());
  }

  private static String list(IntFunction<String> record, int... numbers) {
    return IntStream.of(numbers).mapToObj(record).collect(Collectors.joining("", "<r>", "</r>"));
  }

  private static List<String> changes(String old, String next) {
    return changes(old, next, Rule.NONE);
  }

  private static List<String> changes(String old, String next, Rule rule) {
    return compare(old, next, rule).changes().stream()
        .map(change -> change.type().label() + " " + change.path())
        .toList();
  }

  private static Comparison compare(String old, String next, Rule rule) {
    Comparison comparison = XmlDiff.compare(old.getBytes(UTF_8), next.getBytes(UTF_8), rule);
    assertThat(comparison.delta().apply(old.getBytes(UTF_8))).asString(UTF_8).isEqualTo(next);
    return comparison;
  }
}
