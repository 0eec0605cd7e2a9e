/**
 * The questions that can be put to a warehouse, and their answers. These are the value types of
 * {@code Warehouse.queries()}.
 */
@NullMarked
package dev.treering.query;

import org.jspecify.annotations.NullMarked;
