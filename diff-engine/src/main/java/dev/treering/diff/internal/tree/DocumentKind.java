package dev.treering.diff.internal.tree;

/** Which grammar a document's bytes were read by. */
public enum DocumentKind {
  XML,
  HTML
}
