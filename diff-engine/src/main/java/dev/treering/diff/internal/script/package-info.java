/**
 * Edit scripts over flat sequences: a version's bytes, its XIDs, or one long value.
 *
 * <p>A {@code Script} says which stretches two sequences share, in any order, and holds the rest of
 * both. That is enough to apply it either way and to compose it with the next, with no parser and
 * with neither sequence at hand.
 */
@NullMarked
package dev.treering.diff.internal.script;

import org.jspecify.annotations.NullMarked;
