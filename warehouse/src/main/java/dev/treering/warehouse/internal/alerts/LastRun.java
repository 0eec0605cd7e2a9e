package dev.treering.warehouse.internal.alerts;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * When a continuous query last ran.
 *
 * @param error why that run failed, if it did; the result is then still the one before
 */
public record LastRun(Instant time, @Nullable String error) {}
