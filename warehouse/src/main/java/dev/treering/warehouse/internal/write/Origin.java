package dev.treering.warehouse.internal.write;

import dev.treering.store.internal.journal.Received;

/**
 * Where in Kafka a crawl came from. Submit each partition's records in the order of their offsets.
 *
 * @param source the name under which the topic's offsets are kept
 * @param partition the record's partition
 * @param offset the record's offset
 * @param received the record itself, which is kept only if it is set aside
 */
public record Origin(String source, int partition, long offset, Received received) {}
