/**
 * Reads the past: which version was in force when, and its bytes, tree and changes.
 *
 * <p>{@code Archive} gives a {@code Past}, which is one snapshot of the store, and that gives a
 * {@code History} for each document. A version is rebuilt from the nearest whole copy by deltas and
 * inverse deltas, with no parser, and is checked against its checksum before anyone sees it.
 */
@NullMarked
package dev.treering.query.internal.past;

import org.jspecify.annotations.NullMarked;
