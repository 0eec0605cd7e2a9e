/**
 * Looking after a warehouse while it is in use: compacting, verifying and forgetting. Work that
 * changes a document runs in its lane of the write path, between two of its crawls.
 */
@NullMarked
package dev.treering.warehouse.internal.upkeep;

import org.jspecify.annotations.NullMarked;
