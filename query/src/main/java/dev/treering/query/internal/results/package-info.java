/** Writes a query's results as they arrive, with one class for each format. */
@NullMarked
package dev.treering.query.internal.results;

import org.jspecify.annotations.NullMarked;
