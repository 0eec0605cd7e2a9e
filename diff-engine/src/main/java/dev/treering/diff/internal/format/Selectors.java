package dev.treering.diff.internal.format;

import dev.treering.diff.internal.tree.Name;
import dev.treering.diff.internal.tree.Tree;
import java.util.HashMap;
import java.util.Map;

/**
 * The steps of XPath 1.0 selectors, and the prefixes that they use. Every namespace gets a prefix:
 * the document's own where it has one that is free.
 */
final class Selectors {
  private final Map<String, String> prefixByUri = new HashMap<>();
  private final Map<String, String> uriByPrefix = new HashMap<>();

  /** Starts with the format's own namespace. */
  Selectors(String prefix, String uri) {
    uriByPrefix.put(prefix, uri);
  }

  /** Returns every binding used so far. */
  Map<String, String> namespaces() {
    return uriByPrefix;
  }

  /** Returns a name under the prefix that selectors use for its namespace. */
  Name bound(Name name) {
    if (name.uri().isEmpty()) {
      return name;
    }
    String prefix = prefixByUri.get(name.uri());
    if (prefix == null) {
      prefix = name.prefix();
      for (int i = 1; prefix.isEmpty() || uriByPrefix.containsKey(prefix); i++) {
        prefix = "n" + i;
      }
      prefixByUri.put(name.uri(), prefix);
      uriByPrefix.put(prefix, name.uri());
    }
    return new Name(name.uri(), name.local(), prefix);
  }

  /** Returns the test that a node passes, without its position. */
  String test(Tree tree, int node) {
    return switch (tree.kind(node)) {
      case ELEMENT -> bound(tree.name(node)).qualified();
      case COMMENT -> "comment()";
      case PI -> "processing-instruction()";
      case TEXT, DOCUMENT -> "text()";
    };
  }
}
