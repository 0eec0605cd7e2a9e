/**
 * The values that a warehouse takes and gives for alerting: a {@link
 * dev.treering.alerter.Subscription} says what to watch, and an {@link dev.treering.alerter.Alert}
 * says what one version did to it.
 */
@NullMarked
package dev.treering.alerter;

import org.jspecify.annotations.NullMarked;
