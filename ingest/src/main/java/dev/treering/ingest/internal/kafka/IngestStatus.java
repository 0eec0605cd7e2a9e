package dev.treering.ingest.internal.kafka;

import org.jspecify.annotations.Nullable;

/**
 * How the work on Kafka stands.
 *
 * @param reading whether the crawl topic is being read
 * @param lag how many of its records are not yet durable in the warehouse, as last known
 * @param records how many have become so since this process started
 * @param problem why it is not being read, or else why an outgoing topic is not being written
 */
public record IngestStatus(boolean reading, long lag, long records, @Nullable String problem) {}
