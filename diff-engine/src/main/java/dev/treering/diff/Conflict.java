package dev.treering.diff;

import java.util.Locale;

/**
 * A place where two sides' changes cannot both be made.
 *
 * @param kind how they disagree
 * @param path the node in the base document, or the nearest one around it
 */
public record Conflict(Kind kind, String path) {
  /** How two changes disagree. */
  public enum Kind {
    /** Two values for the same words, or two different things in one place. */
    CONTENT,
    /** Two values for an attribute, or a new value against its deletion. */
    ATTRIBUTE,
    /** Two names for an element. */
    NAME,
    /** One side deleted what the other edited or moved. */
    DELETE,
    /** Two destinations for a node. */
    MOVE,
    /** Moves that would put a node inside itself. */
    CYCLE,
    /** Two changes to the DOCTYPE, or to a comment or instruction outside the root element. */
    PROLOG,
    /** Changes that cannot be put into one well-formed document. */
    DOCUMENT;

    /** Returns the name used in the merged document and in messages. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
