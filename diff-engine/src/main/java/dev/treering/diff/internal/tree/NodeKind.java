package dev.treering.diff.internal.tree;

/** The kinds of node. The XML declaration and the DOCTYPE are spelling, not nodes. */
public enum NodeKind {
  DOCUMENT,
  ELEMENT,
  /** Text, CDATA sections and references in a row. */
  TEXT,
  COMMENT,
  PI
}
