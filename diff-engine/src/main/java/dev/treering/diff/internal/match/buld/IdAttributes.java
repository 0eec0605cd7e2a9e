package dev.treering.diff.internal.match.buld;

import dev.treering.diff.internal.tree.Attribute;
import dev.treering.diff.internal.tree.Dtd;
import dev.treering.diff.internal.tree.Scope;
import dev.treering.diff.internal.tree.Tree;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Phase 1: elements with the same {@code xml:id}, or the same ID that the DTD declares, are one. An
 * element whose ID the other version lacks is paired with nothing. An ID that occurs twice
 * identifies nothing.
 */
final class IdAttributes {
  private IdAttributes() {}

  static void match(Pairing pairing) {
    if (!pairing.old.tree.index().mayHaveIds() || !pairing.next.tree.index().mayHaveIds()) {
      return;
    }
    Map<String, Integer> olds = ids(pairing.old.tree);
    Map<String, Integer> news = ids(pairing.next.tree);
    if (olds.isEmpty() || news.isEmpty()) {
      return;
    }
    news.forEach(
        (id, node) -> {
          int before = olds.getOrDefault(id, Tree.NONE);
          if (before != Tree.NONE && node != Tree.NONE && pairing.matching.areFree(before, node)) {
            pairing.pair(before, node);
          }
        });
    bar(pairing.old, olds, news);
    bar(pairing.next, news, olds);
  }

  private static void bar(Side side, Map<String, Integer> own, Map<String, Integer> others) {
    own.forEach(
        (id, node) -> {
          if (node != Tree.NONE && node != side.tree.root() && !others.containsKey(id)) {
            side.barred.set(node);
            side.identified.set(node);
          }
        });
  }

  /** Returns the elements by ID, in document order; NONE for an ID that several have. */
  private static Map<String, Integer> ids(Tree tree) {
    Map<String, Integer> ids = new LinkedHashMap<>();
    for (int node = 1; node < tree.size(); node++) {
      String id = idOf(tree, node);
      if (id != null) {
        ids.merge(id, node, (first, second) -> Tree.NONE);
      }
    }
    return ids;
  }

  private static @Nullable String idOf(Tree tree, int node) {
    for (Attribute attribute : tree.attributes(node)) {
      if (attribute.name().local().equals("id")
          && attribute.name().uri().equals(Scope.XML_NAMESPACE)) {
        return attribute.value().trim();
      }
      for (Dtd.DeclaredAttribute declared : tree.index().dtd().attributesOf(tree.name(node))) {
        if (declared.id() && declared.name().equals(attribute.name().qualified())) {
          return attribute.value();
        }
      }
    }
    return null;
  }
}
