/**
 * The Kafka broker that {@code serve} and {@code demo} run when no cluster is named: the real one,
 * in this process, reachable from this machine only.
 */
@NullMarked
package dev.treering.app.internal.broker;

import org.jspecify.annotations.NullMarked;
