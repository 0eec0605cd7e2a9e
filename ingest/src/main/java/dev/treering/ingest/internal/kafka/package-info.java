/**
 * The warehouse on Kafka: one topic in, three out.
 *
 * <p>{@code KafkaIngest} runs a consumer and a publisher for each outgoing topic, on a thread each.
 * None keeps a position of its own. The consumer resumes from the offsets that the warehouse wrote
 * with its versions, and a publisher from a bookmark in what the warehouse has committed. So there
 * is one way to recover from anything: drop the client, wait, and start again from the store.
 */
@NullMarked
package dev.treering.ingest.internal.kafka;

import org.jspecify.annotations.NullMarked;
