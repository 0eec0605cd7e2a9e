/**
 * Matching: which node of the old version is which node of the new.
 *
 * <p>A {@code Matcher} turns two trees into a {@code Matching}, and one builder turns any matching
 * into a delta, so the algorithms share everything else. Each has a package of its own below this.
 */
@NullMarked
package dev.treering.diff.internal.match;

import org.jspecify.annotations.NullMarked;
