package dev.treering.query.internal.history;

import dev.treering.diff.internal.tree.Name;
import org.jspecify.annotations.Nullable;

/** A node to follow, or with a name, that attribute of it. The path only labels its rows. */
public record Target(int xid, @Nullable Name attribute, String path) {}
