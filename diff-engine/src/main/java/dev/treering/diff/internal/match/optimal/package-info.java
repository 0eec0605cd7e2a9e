/**
 * The minimal ordered edit distance. {@code OptimalMatcher} checks that the trees fit the budget,
 * {@code ZhangShasha} fills the tables and reads the matching back, and {@code Postorder} is a tree
 * as that algorithm numbers and prices it.
 */
@NullMarked
package dev.treering.diff.internal.match.optimal;

import org.jspecify.annotations.NullMarked;
