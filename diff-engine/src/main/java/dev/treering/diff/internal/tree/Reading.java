package dev.treering.diff.internal.tree;

/**
 * How a version was read. It is stored with the version, so that reading the bytes again gives the
 * nodes that the stored XIDs name.
 *
 * @param kind the grammar
 * @param charset the Java name of the encoding
 * @param repaired whether the bytes were near-XML that a strict reader refuses
 * @param readerVersion the rules by which bytes became nodes
 */
public record Reading(DocumentKind kind, String charset, boolean repaired, int readerVersion) {
  /** Raised whenever the same bytes would give other nodes than before. */
  public static final int READER_VERSION = 1;
}
