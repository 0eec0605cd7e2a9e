/**
 * Sends alerts from the outbox, at least once and in order.
 *
 * <p>Each subscription has a queue per channel. {@code Courier} decides when each queue gets a
 * thread, and {@code Round} makes one attempt at its head. To add a channel, name it in {@code
 * Channel}, implement {@code Sender}, and give it to the courier. {@code AlertText} and {@code
 * AtomFeed} word alerts for people.
 */
@NullMarked
package dev.treering.alerter.internal.delivery;

import org.jspecify.annotations.NullMarked;
