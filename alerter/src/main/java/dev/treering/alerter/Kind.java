package dev.treering.alerter;

import dev.treering.diff.TreeringException;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** What a subscription can fire on. */
public enum Kind {
  /** A node or attribute appeared. */
  INSERT,
  /** A node or attribute went away. */
  DELETE,
  /** A value changed, or something in an element did, other than order. */
  UPDATE,
  /** An element has another name. */
  RENAME,
  /** A node has another parent, or another place among its siblings. */
  MOVE,
  /** A document's first version was stored. */
  NEW,
  /** A document is gone. */
  GONE;

  /** Returns the name used in JSON and on the command line. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * Reads a comma list such as {@code insert,delete}.
   *
   * @throws TreeringException if a name is unknown
   */
  static Set<Kind> parseList(String list) {
    Set<Kind> kinds = EnumSet.noneOf(Kind.class);
    for (String label : list.split(",", -1)) {
      try {
        kinds.add(valueOf(label.trim().toUpperCase(Locale.ROOT)));
      } catch (IllegalArgumentException e) {
        throw new TreeringException(
            "unknown kind '"
                + label.trim()
                + "'; the kinds are insert, delete, update, rename, move, new and gone",
            e);
      }
    }
    return kinds;
  }
}
