package dev.treering.diff.internal.read;

/**
 * A document rewritten as plain XML, with the way back to its source. The three arrays have one
 * entry for each node written, in document order.
 *
 * @param xml namespace-well-formed XML 1.0 in UTF-8
 * @param xmlOffsets where each node starts in {@code xml}
 * @param sourceStarts where it starts in the UTF-8 source, or -1 if the parser implied it
 * @param sourceEnds where it ends there, or -1
 */
@SuppressWarnings("ArrayRecordComponent") // Documents are too large to copy.
public record NormalForm(byte[] xml, int[] xmlOffsets, int[] sourceStarts, int[] sourceEnds) {}
