/**
 * The two-file diff's speed and the size of its deltas, beside XMLUnit, GumTree, GNU diff and git.
 * A peer gets a stated time for each pair, so that a run ends whatever the peer does.
 */
@NullMarked
package dev.treering.bench.internal.diff;

import org.jspecify.annotations.NullMarked;
