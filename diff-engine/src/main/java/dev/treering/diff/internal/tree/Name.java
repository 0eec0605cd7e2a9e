package dev.treering.diff.internal.tree;

/**
 * The name of an element, an attribute or a processing instruction.
 *
 * @param uri the namespace, or empty
 * @param local the name after the prefix
 * @param prefix how the namespace was spelled, or empty
 */
public record Name(String uri, String local, String prefix) {
  /** Returns the name as it was written. */
  public String qualified() {
    return prefix.isEmpty() ? local : prefix + ':' + local;
  }

  /** Returns whether two names mean the same, whatever their prefixes. */
  public boolean sameAs(Name other) {
    return local.equals(other.local) && uri.equals(other.uri);
  }

  /** Returns a string that is equal for names that mean the same. */
  public String expanded() {
    return uri.isEmpty() ? local : '{' + uri + '}' + local;
  }

  /** Splits a written name at its colon. */
  public static Name of(String uri, String qualified) {
    int colon = qualified.indexOf(':');
    return new Name(
        uri, qualified.substring(colon + 1), qualified.substring(0, Math.max(colon, 0)));
  }
}
