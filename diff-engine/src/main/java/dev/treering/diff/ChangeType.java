package dev.treering.diff;

import java.util.Locale;

/** What happened to a node. */
public enum ChangeType {
  /** A subtree or an attribute appeared. */
  INSERT,
  /** A subtree or an attribute went away. */
  DELETE,
  /** A text, comment, processing instruction or attribute has another value. */
  UPDATE,
  /** A subtree has another parent, or another place among its siblings. */
  MOVE,
  /** An element has another name or namespace. */
  RENAME;

  /** Returns the name used in JSON and on the command line. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
