package dev.treering.alerter.internal.match;

import dev.treering.alerter.internal.filter.Touch;
import dev.treering.diff.internal.delta.Edit;
import org.jspecify.annotations.Nullable;

/**
 * A node that fired a subscription.
 *
 * @param touch what happened to it
 * @param listed the listed change that it stands for, if the subscription has no path
 */
public record Hit(Touch touch, @Nullable Edit listed) {}
