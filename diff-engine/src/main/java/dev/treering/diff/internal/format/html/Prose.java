package dev.treering.diff.internal.format.html;

import dev.treering.diff.internal.tree.DocumentKind;
import dev.treering.diff.internal.tree.Name;
import dev.treering.diff.internal.tree.NodeKind;
import dev.treering.diff.internal.tree.Tree;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;

/**
 * What a document's elements are to a reader. Names are taken from HTML, DocBook, TEI and JATS; an
 * element with any other name is inline if it stands among text, and otherwise a block.
 */
final class Prose {
  /** An element's part in the text. */
  enum Role {
    BLOCK,
    PARAGRAPH,
    HEADING,
    LIST,
    NUMBERED_LIST,
    ITEM,
    QUOTATION,
    PREFORMATTED,
    TABLE,
    ROW,
    CELL,
    HEADER_CELL,
    INLINE,
    /** Not part of the text: scripts, styles, comments. */
    UNSEEN
  }

  private static final Map<String, Role> ROLES = roles();
  private static final Set<String> MACHINERY = Set.of("class", "id", "role", "tabindex");
  private static final int ONE_BYTE_IN = 10;
  private static final int PHRASE = 20;
  private static final int SMALL_DOCUMENT = 200;

  private final Tree tree;
  private final BitSet holdsText = new BitSet();
  private final BitSet holdsBlock = new BitSet();

  Prose(Tree tree) {
    this.tree = tree;
    for (int node = tree.size() - 1; node > 0; node--) {
      if (tree.kind(node) == NodeKind.TEXT) {
        holdsText.set(tree.parent(node));
      } else if (tree.isElement(node) && (holdsBlock.get(node) || isStructure(node))) {
        holdsBlock.set(tree.parent(node));
      }
    }
  }

  private static Map<String, Role> roles() {
    Map<Role, String> names =
        Map.ofEntries(
            Map.entry(Role.BLOCK, "html body div section article nav main header footer dl form"),
            Map.entry(Role.PARAGRAPH, "p para simpara dt figcaption address hr caption"),
            Map.entry(Role.HEADING, "h1 h2 h3 h4 h5 h6 title heading titletext"),
            Map.entry(Role.LIST, "ul list itemizedlist"),
            Map.entry(Role.NUMBERED_LIST, "ol orderedlist"),
            Map.entry(Role.ITEM, "li listitem list-item"),
            Map.entry(Role.QUOTATION, "blockquote dd"),
            Map.entry(Role.PREFORMATTED, "pre programlisting screen preformat"),
            Map.entry(Role.TABLE, "table informaltable"),
            Map.entry(Role.ROW, "tr row"),
            Map.entry(Role.CELL, "td entry cell"),
            Map.entry(Role.HEADER_CELL, "th"),
            Map.entry(Role.UNSEEN, "script style template"),
            Map.entry(
                Role.INLINE,
                "a abbr b big br cite code del em emphasis font i img ins kbd mark q s samp small"
                    + " span strike strong sub sup time tt u var bold italic"));
    Map<String, Role> roles = new HashMap<>();
    names.forEach(
        (role, list) -> {
          for (String name : list.split(" ", -1)) {
            roles.put(name, role);
          }
        });
    return roles;
  }

  /** Returns whether a document is HTML, or a good part of its text has elements among it. */
  static boolean isProse(Tree tree) {
    if (tree.reading().kind() == DocumentKind.HTML || nameOf(tree, tree.root()).equals("html")) {
      return true;
    }
    long all = 0;
    long mixed = 0;
    for (int node = 1; node < tree.size(); node++) {
      if (tree.kind(node) == NodeKind.TEXT) {
        int size = tree.end(node) - tree.start(node);
        boolean phrase = size >= PHRASE || tree.size() < SMALL_DOCUMENT;
        all += size;
        mixed += phrase && hasNeighbour(tree, node, tree::isElement) ? size : 0;
      }
    }
    return mixed > 0 && mixed * ONE_BYTE_IN >= all;
  }

  private static boolean hasNeighbour(Tree tree, int node, IntPredicate test) {
    int before = tree.previousSibling(node);
    int after = tree.nextSibling(node);
    return (before != Tree.NONE && test.test(before)) || (after != Tree.NONE && test.test(after));
  }

  static String nameOf(Tree tree, int element) {
    return tree.name(element).local().toLowerCase(Locale.ROOT);
  }

  Role roleOf(int node) {
    if (!tree.isElement(node)) {
      return tree.kind(node) == NodeKind.TEXT ? Role.INLINE : Role.UNSEEN;
    }
    Role role = ROLES.get(nameOf(tree, node));
    if (role == null) {
      role = standsAmongText(node) ? Role.INLINE : Role.BLOCK;
    }
    if (role == Role.INLINE && holdsBlock.get(node)) {
      return Role.BLOCK;
    }
    boolean flows =
        role == Role.BLOCK || (role == Role.INLINE && !holdsText.get(tree.parent(node)));
    return flows && !holdsBlock.get(node) && isListing(node) ? Role.PREFORMATTED : role;
  }

  private boolean standsAmongText(int element) {
    int parent = tree.parent(element);
    return holdsText.get(parent)
        && (!holdsBlock.get(parent) || hasNeighbour(tree, element, this::hasWords));
  }

  private boolean hasWords(int node) {
    return tree.kind(node) == NodeKind.TEXT && !tree.value(node).isBlank();
  }

  /** Returns whether an attribute serves stylesheets and scripts rather than readers. */
  static boolean isMachinery(Name attribute) {
    String name = attribute.local();
    return MACHINERY.contains(name) || name.startsWith("data-") || name.startsWith("aria-");
  }

  /** A block of CDATA over several lines is an example or a program, whatever it is called. */
  private boolean isListing(int element) {
    if (!tree.holdsOnlyText(element) || tree.subtreeSize(element) == 1) {
      return false;
    }
    for (int at = tree.start(element + 1); at < tree.end(element + 1); at++) {
      if (tree.text()[at] == '<') {
        return tree.stringValue(element).strip().contains("\n");
      }
    }
    return false;
  }

  private boolean isStructure(int element) {
    Role role = ROLES.get(nameOf(tree, element));
    return role != null && role != Role.INLINE && role != Role.UNSEEN;
  }
}
