/**
 * Saxon, set up so that an expression sees only what it is handed.
 *
 * <p>{@link dev.treering.query.internal.saxon.ConfinedSaxon} is the way in. Confinement has two
 * layers: functions that reach outside do not exist, and every resolver and class loader that Saxon
 * could still reach through a declaration or an option refuses. Nothing here limits time or memory;
 * that is the caller's job.
 */
@NullMarked
package dev.treering.query.internal.saxon;

import org.jspecify.annotations.NullMarked;
