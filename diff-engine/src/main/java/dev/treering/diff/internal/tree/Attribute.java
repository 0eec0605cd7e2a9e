package dev.treering.diff.internal.tree;

/**
 * An attribute's meaning. Attributes have no XID: an element's XID and the name identify one.
 *
 * @param name the resolved name
 * @param value the normalised value
 */
public record Attribute(Name name, String value) {}
