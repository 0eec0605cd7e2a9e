package dev.treering.diff.internal.delta;

import dev.treering.diff.ChangeType;
import dev.treering.diff.internal.tree.Name;
import org.jspecify.annotations.Nullable;

/**
 * One change, as nodes of the two trees.
 *
 * <p>An insert or a delete names the top of a piece of unmatched nodes; matched nodes below it are
 * moves of their own. With an attribute, both nodes are its element.
 *
 * @param type what happened
 * @param oldNode the node in the old tree, or NONE
 * @param newNode the node in the new tree, or NONE
 * @param attribute the attribute that was inserted, deleted or updated, if it was one
 * @param quiet whether it is applied but never listed, counted or alerted on
 */
public record Edit(
    ChangeType type, int oldNode, int newNode, @Nullable Name attribute, boolean quiet) {}
