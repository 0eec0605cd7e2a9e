/**
 * The alerter. {@link dev.treering.alerter.internal.Alerter} is its one entry, and a version passes
 * through the packages below in this order:
 *
 * <ol>
 *   <li>{@code index} finds the few subscriptions that a touched node might fire;
 *   <li>{@code filter} and {@code where} test each of those exactly;
 *   <li>{@code match} runs the two over the nodes that the version touched, and words the changes;
 *   <li>{@code log} puts the alerts in the version's own batch, and reads them back in order;
 *   <li>{@code delivery} sends them on, from the outbox that the same batch filled.
 * </ol>
 */
@NullMarked
package dev.treering.alerter.internal;

import org.jspecify.annotations.NullMarked;
