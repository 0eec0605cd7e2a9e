package dev.treering.diff.internal.merge;

import dev.treering.diff.Merge.Side;
import dev.treering.diff.internal.tree.XmlText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The prefixes that are bound while a merge is written. One side may use a prefix whose declaration
 * the other removed or moved it away from, and then the element gets a declaration of its own.
 */
final class Prefixes {
  private final Map<String, Integer> bindings = new HashMap<>(Map.of("xml", 1, "xmlns", 1));

  /** What a start tag binds, and the declarations that had to be added to it. */
  record Scope(List<String> bound, String added) {}

  Scope enter(Item item, SpelledTag tag) {
    List<String> bound = new ArrayList<>();
    for (String name : tag.attributes().keySet()) {
      if (name.equals("xmlns") || name.startsWith("xmlns:")) {
        bind(name.equals("xmlns") ? "" : name.substring("xmlns:".length()), bound);
      }
    }
    StringBuilder added = new StringBuilder(declare(item, SpelledTag.prefixOf(tag.name()), bound));
    for (String name : tag.attributes().keySet()) {
      added.append(name.indexOf(':') < 0 ? "" : declare(item, SpelledTag.prefixOf(name), bound));
    }
    return new Scope(bound, added.toString());
  }

  void leave(Scope scope) {
    scope.bound.forEach(prefix -> bindings.merge(prefix, -1, Integer::sum));
  }

  private String declare(Item item, String prefix, List<String> bound) {
    if (bindings.getOrDefault(prefix, 0) > 0) {
      return "";
    }
    Sides<String> uris =
        item.versions()
            .map(v -> v.exists() ? v.tree().namespaces(v.node()).getOrDefault(prefix, "") : "");
    String uri = uris.merged();
    if (uri.isEmpty() && !prefix.isEmpty()) {
      uri = uris.ours().isEmpty() ? uris.theirs() : uris.ours();
    }
    if (uri.isEmpty()) {
      return "";
    }
    bind(prefix, bound);
    // A binding that every version has here, though none spelled it, is a default from the DTD.
    return uri.equals(uris.base())
            && uri.equals(uris.ours())
            && uri.equals(uris.theirs())
            && isInPlace(item)
        ? ""
        : XmlText.declaration(prefix, uri);
  }

  private static boolean isInPlace(Item item) {
    for (Item at = item; at.number != 0; ) {
      Piece.Slot home = at.home;
      if (home == null || at.slot(Side.OURS) != home || at.slot(Side.THEIRS) != home) {
        return false;
      }
      at = home.container;
    }
    return true;
  }

  private void bind(String prefix, List<String> bound) {
    bindings.merge(prefix, 1, Integer::sum);
    bound.add(prefix);
  }
}
