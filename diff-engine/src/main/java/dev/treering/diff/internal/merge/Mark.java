package dev.treering.diff.internal.merge;

/**
 * An element that one side put around some content, seen as a range of a flow.
 *
 * @param start the offset of its first character
 * @param end the offset after its last
 */
record Mark(Occurrence element, int start, int end) {}
