package dev.treering.diff.internal.tree;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What an element inherits: its namespace bindings and {@code xml:space}. A {@link NameTable} makes
 * equal scopes the same object, so they are compared by identity.
 */
public final class Scope {
  /** The namespace of the {@code xml} prefix. */
  public static final String XML_NAMESPACE = "http://www.w3.org/XML/1998/namespace";

  /** The scope outside the root element. */
  public static final Scope OUTSIDE = new Scope(null, "xml", XML_NAMESPACE, false, 0);

  private final @Nullable Scope outer;
  private final String prefix;
  private final String uri;
  private final boolean preservesSpace;
  final int id;

  Scope(@Nullable Scope outer, String prefix, String uri, boolean preservesSpace, int id) {
    this.outer = outer;
    this.prefix = prefix;
    this.uri = uri;
    this.preservesSpace = preservesSpace;
    this.id = id;
  }

  /** Returns the namespace of a prefix: null if it is unbound, empty if there is no default. */
  public @Nullable String resolve(String wanted) {
    for (Scope scope = this; scope != null; scope = scope.outer) {
      if (scope.prefix.equals(wanted)) {
        return scope.uri;
      }
    }
    return wanted.isEmpty() ? "" : null;
  }

  /** Returns whether {@code xml:space="preserve"} is in force. */
  public boolean preservesSpace() {
    return preservesSpace;
  }

  /** Returns the bindings in force, by prefix, without {@code xml}. */
  public Map<String, String> bindings() {
    Map<String, String> bindings = new TreeMap<>();
    for (Scope scope = this; scope != null; scope = scope.outer) {
      bindings.putIfAbsent(scope.prefix, scope.uri);
    }
    bindings.remove("xml");
    bindings.remove("", "");
    return bindings;
  }
}
