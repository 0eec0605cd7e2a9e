package dev.treering.diff.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.treering.diff.Format;
import dev.treering.diff.Rule;
import dev.treering.diff.internal.delta.Diff;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Node;

class MergedFormatTest {
  @Test
  void withoutTheMarksItIsTheNewVersion() throws Exception {
    for (Examples.Pair pair : Examples.pairs()) {
      String merged = Examples.written(pair.old(), pair.next(), Format.MERGED);
      Document document = Examples.dom(merged);
      Node top = document.removeChild(document.getDocumentElement());
      accept(top);
      Examples.children(top).stream()
          .filter(child -> child.getNodeType() != Node.TEXT_NODE)
          .forEach(document::appendChild);
      assertThat(Examples.tree(Examples.xml(document)).hash(0))
          .as("%s%n%s", pair, merged)
          .isEqualTo(Examples.tree(pair.next()).hash(0));
    }
  }

  @Test
  void marksEachKindOfChangeInPlace() {
    String merged =
        Examples.written(
            "<r><m>goes last</m><a k='1'>the old word</a><b>same</b><c>same too</c><!--gone--></r>",
            "<r><a k='2'>the new word</a><b>same</b><c>same too</c><m>goes last</m><n/></r>",
            Format.MERGED);
    assertThat(merged)
        .contains(
            "<r><tr:moved-from move=\"1\"/>",
            "<a k=\"2\"><tr:attribute name=\"k\" change=\"update\" old=\"1\"/>",
            "the <tr:del>old</tr:del><tr:ins>new</tr:ins> word",
            "<tr:del><!--gone--></tr:del>",
            "<tr:moved move=\"1\"><m>goes last</m></tr:moved><tr:ins><n/></tr:ins></r>");
  }

  @Test
  void ignoredChangesAreNotMarked() {
    Diff diff =
        Diff.of(
            Examples.tree("<r><t>1</t><u/><v>a</v></r>"),
            Examples.tree("<r><t>2</t><v>b</v></r>"),
            Rule.NONE.withIgnored("t").withIgnored("u"));
    assertThat(Examples.written(diff, Format.MERGED, FormatOptions.DEFAULT))
        .contains("<r><t>2</t><v><tr:del>a</tr:del><tr:ins>b</tr:ins></v></r>");
  }

  private static void accept(Node parent) {
    for (Node child : Examples.children(parent)) {
      accept(child);
      if (MergedFormat.NAMESPACE.equals(child.getNamespaceURI())) {
        if (List.of("ins", "moved").contains(child.getLocalName())) {
          Examples.children(child).forEach(inner -> parent.insertBefore(inner, child));
        }
        parent.removeChild(child);
      }
    }
  }
}
