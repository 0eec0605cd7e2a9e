/**
 * Keeps every version of every document in a data folder. Start at {@link
 * dev.treering.warehouse.Warehouse}.
 *
 * <p>This package is the whole public API of the module. Packages under {@code internal} may change
 * in any release.
 */
@NullMarked
package dev.treering.warehouse;

import org.jspecify.annotations.NullMarked;
