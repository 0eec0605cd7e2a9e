/**
 * Reads a topic record as the capture that a crawler meant by it.
 *
 * <p>{@link dev.treering.ingest.internal.envelope.Envelopes} is the entry. It decides record by
 * record, so several crawlers can share a topic, and it never throws for what a record holds: one
 * that it cannot read becomes an unusable capture that says why. Each JSON envelope has a file of
 * its own. Nothing here depends on Kafka.
 */
@NullMarked
package dev.treering.ingest.internal.envelope;

import org.jspecify.annotations.NullMarked;
