/**
 * What the alerter stores. Every value is a checksummed record. Keys, by space and first letter:
 *
 * <pre>
 * SUBSCRIPTIONS  s name                   the subscription          SubscriptionTable
 * ALERTS         a position               format, the alert's JSON  AlertLog
 *                s name position          nothing
 *                i id                     position
 *                u url version position   name, id
 *                o name channel position  when it was queued        Outbox
 *                f url name               records seen lately       Flaps
 * DELIVERY       p                        the highest position ever forgotten
 *                c name channel           attempts and failures     Statuses
 *                e name                   the last error in matching
 * </pre>
 *
 * <p>All that is in ALERTS is written in the batch of the version that caused it.
 */
@NullMarked
package dev.treering.alerter.internal.log;

import org.jspecify.annotations.NullMarked;
