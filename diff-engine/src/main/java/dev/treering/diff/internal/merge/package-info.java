/**
 * Three-way merge. {@code ThreeWayMerge} is the entry, and docs/merge.md is the user's manual.
 *
 * <p>Each side is matched with the base ({@code Lineage}), which gives every element, comment and
 * instruction one identity across the three versions: an {@code Item}. Text has none, and is merged
 * as the words of its parent, so it may be split, joined or wrapped freely.
 *
 * <p>An element's content is merged into {@code Piece}s, by {@code ChildMerge} if it is a list of
 * children and by {@code FlowMerge} if it has text. The pieces hold a slot for every place where
 * some version has a child. {@code Placement} then picks each item's slot twice, once in favour of
 * each side, and both results are sound trees. {@code MergeWriter} writes either, or both at once:
 * a conflict is wherever the two differ, so no edit can go missing unmarked.
 *
 * <p>All output is copied from the versions' own spellings.
 */
@NullMarked
package dev.treering.diff.internal.merge;

import org.jspecify.annotations.NullMarked;
