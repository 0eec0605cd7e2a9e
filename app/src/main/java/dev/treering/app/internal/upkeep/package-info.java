/**
 * The commands and routes that look after a warehouse: verify, compact, backup, restore, forget.
 */
@NullMarked
package dev.treering.app.internal.upkeep;

import org.jspecify.annotations.NullMarked;
