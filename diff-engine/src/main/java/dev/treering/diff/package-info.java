/**
 * Compares, patches and merges XML and HTML documents, with no warehouse. Start at {@code XmlDiff}.
 *
 * <p>This package is the module's whole public API. Packages under {@code internal} may change in
 * any release.
 */
@NullMarked
package dev.treering.diff;

import org.jspecify.annotations.NullMarked;
