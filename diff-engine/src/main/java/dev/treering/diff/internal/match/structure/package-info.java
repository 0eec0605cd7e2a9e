/**
 * The structure-preserving diff. Each version becomes a {@code Graph} of {@code Relation}s between
 * vertices that {@code Similarity} sorts into classes. {@code LocalSearch} finds a good
 * correspondence quickly, and {@code BestFirstSearch} then finds a better one or proves that there
 * is none. {@code StructureMatcher} is the entry.
 */
@NullMarked
package dev.treering.diff.internal.match.structure;

import org.jspecify.annotations.NullMarked;
