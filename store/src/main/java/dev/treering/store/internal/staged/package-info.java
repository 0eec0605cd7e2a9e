/**
 * A store whose writes wait in memory for a transaction that is decided elsewhere.
 *
 * <p>The writer reads its own writes through {@code StagedStore}. Everyone else reads the store
 * beneath it, which gets a transaction's writes in one batch or never.
 */
@NullMarked
package dev.treering.store.internal.staged;

import org.jspecify.annotations.NullMarked;
