/**
 * X-Diff, for data whose sibling order means nothing. {@code UnorderedMatcher} walks down both
 * trees. {@code Rivals} are the children that compete for one another, {@code Distance} prices each
 * pair of them, and {@code Assignment} picks the cheapest pairs.
 */
@NullMarked
package dev.treering.diff.internal.match.unordered;

import org.jspecify.annotations.NullMarked;
