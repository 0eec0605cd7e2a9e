/**
 * A subscription's {@code where}: XPath 3.1 on Saxon, made safe to run on the write path.
 *
 * <p>The limit is counted in steps and never timed, so that a replay gives the same alerts. {@code
 * Vetting} refuses what cannot be counted, straight after parsing and before Saxon can start to
 * evaluate constants. It then puts a {@code Meter} around every operand, which charges each value
 * to a {@code Budget}; the view of the tree charges for the nodes it steps over.
 */
@NullMarked
package dev.treering.alerter.internal.where;

import org.jspecify.annotations.NullMarked;
