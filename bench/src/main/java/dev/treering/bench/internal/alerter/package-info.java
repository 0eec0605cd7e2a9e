/** What a delta costs the alerter, with a thousand subscriptions and with a million. */
@NullMarked
package dev.treering.bench.internal.alerter;

import org.jspecify.annotations.NullMarked;
