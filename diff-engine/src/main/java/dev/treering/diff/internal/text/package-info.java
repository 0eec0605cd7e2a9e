/**
 * Differences between flat sequences. {@link dev.treering.diff.internal.text.SequenceDiff} compares
 * numbers that stand for anything; {@link dev.treering.diff.internal.text.WordDiff} uses it for the
 * words of two texts. Both answer with {@link dev.treering.diff.internal.text.Span}s, and both take
 * near-linear time on any input, at the price of an answer that is not always the shortest.
 */
@NullMarked
package dev.treering.diff.internal.text;

import org.jspecify.annotations.NullMarked;
