/**
 * FastMatch, which pairs leaves by the closeness of their values ({@code LeafMatching}) and then
 * elements by the leaves they share ({@code InnerMatching}). {@code FmesMatcher} is the entry.
 */
@NullMarked
package dev.treering.diff.internal.match.fmes;

import org.jspecify.annotations.NullMarked;
