package dev.treering.store.internal.documents;

import dev.treering.diff.Rule;
import dev.treering.diff.internal.tree.Reading;

/**
 * What the log says of a version's bytes.
 *
 * @param bytes their length
 * @param checksum their XXH3-64 hash
 * @param reading how they became the nodes that the XIDs name
 * @param rule the rule in force when they were stored
 * @param counts the changes from the version's base
 */
public record Content(int bytes, long checksum, Reading reading, Rule rule, ChangeCounts counts) {}
