/**
 * A tree as Saxon sees it, without a copy.
 *
 * <p>A node is a small handle on a tree's arrays. The tree keeps layout whitespace as spelling
 * rather than as nodes; this view turns it back into text nodes, so that a query gives the same
 * answer as on the original file. No walk recurses.
 */
@NullMarked
package dev.treering.query.internal.xdm;

import org.jspecify.annotations.NullMarked;
