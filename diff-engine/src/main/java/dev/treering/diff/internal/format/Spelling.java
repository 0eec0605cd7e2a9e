package dev.treering.diff.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.treering.diff.internal.tree.NodeKind;
import dev.treering.diff.internal.tree.Tree;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What other XML tools see of a document's spelling, and a tree's values don't tell. */
final class Spelling {
  private static final String CDATA = "<![CDATA[";
  private static final Pattern CDATA_OR_REFERENCE =
      Pattern.compile("(?s)<!\\[CDATA\\[.*?]]>|(&(?!amp;|lt;|gt;|quot;|apos;)[^#\\s&;<]+;)");

  private Spelling() {}

  /** Returns the entity references that a text's value keeps unexpanded. */
  static Set<String> references(Tree tree, int text) {
    String value = tree.value(text);
    if (value.indexOf('&') < 0) {
      return Set.of();
    }
    Set<String> references = new HashSet<>();
    Matcher matcher = CDATA_OR_REFERENCE.matcher(slice(tree, tree.start(text), tree.end(text)));
    while (matcher.find()) {
      if (matcher.group(1) != null) {
        references.add(matcher.group(1));
      }
    }
    references.removeIf(reference -> !value.contains(reference));
    return references;
  }

  /** Returns whether tools built on a DOM may count one of an element's texts as several. */
  static boolean hasTextInPieces(Tree tree, int element) {
    for (int child : tree.children(element)) {
      if (tree.kind(child) == NodeKind.TEXT) {
        String source = slice(tree, tree.start(child), tree.end(child));
        if (source.contains(CDATA) || !references(tree, child).isEmpty()) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns what follows the name in a DOCTYPE that refers to other files; else nothing. */
  static String externalDoctype(Tree tree) {
    int from = 0;
    for (int node : tree.children(0)) {
      String gap = slice(tree, from, tree.start(node));
      int doctype = gap.indexOf("<!DOCTYPE");
      if (doctype >= 0 && (gap.contains("SYSTEM") || gap.contains("PUBLIC"))) {
        return gap.substring(doctype).strip().replaceFirst("<!DOCTYPE\\s*[^\\s\\[>]+", "");
      }
      from = tree.end(node);
    }
    return "";
  }

  private static String slice(Tree tree, int from, int to) {
    return new String(tree.text(), from, to - from, UTF_8);
  }
}
