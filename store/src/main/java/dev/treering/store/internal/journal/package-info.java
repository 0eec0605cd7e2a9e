/**
 * What happened to the warehouse, in the order of commits, and how far others have read.
 *
 * <p>Versions and rejected records take their sequence numbers from one counter at the moment of
 * commit. So a reader that has seen a number has seen every lower one, and can resume from it.
 */
@NullMarked
package dev.treering.store.internal.journal;

import org.jspecify.annotations.NullMarked;
