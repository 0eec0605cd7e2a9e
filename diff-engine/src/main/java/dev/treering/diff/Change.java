package dev.treering.diff;

import org.jspecify.annotations.Nullable;

/**
 * One change, as a person would name it. Values are text for a value or an element that holds only
 * text, XML for any other subtree, and names for a rename.
 *
 * @param type what happened
 * @param xid the node's persistent id; for an attribute, its element's
 * @param path where the node is in the new version, or for a delete where it was in the old
 * @param oldValue what was there; null for an insert or a move
 * @param newValue what is there now; null for a delete or a move
 * @param from for a move, the path in the old version; otherwise null
 */
public record Change(
    ChangeType type,
    long xid,
    String path,
    @Nullable String oldValue,
    @Nullable String newValue,
    @Nullable String from) {}
