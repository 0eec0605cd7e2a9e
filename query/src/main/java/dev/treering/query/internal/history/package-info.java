/**
 * One node through time, and the version that last touched each node. Both read the deltas'
 * operations, and rebuild a version only when an operation does not itself give the answer.
 */
@NullMarked
package dev.treering.query.internal.history;

import org.jspecify.annotations.NullMarked;
