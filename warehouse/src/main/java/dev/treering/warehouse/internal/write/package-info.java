/**
 * The path of one crawl, from arrival to disk. One from Kafka has by now been through {@code
 * TopicReader}, {@code Envelopes} and {@code Intake}, in the ingest module.
 *
 * <ol>
 *   <li>{@code WritePath} takes a {@code Crawl} and queues it in {@code Lanes}, behind any other of
 *       its URL.
 *   <li>{@code Recorder}, on a worker, decides what it is (a repeat, a version, a gone page, or one
 *       to set aside).
 *   <li>{@code Versioner} reads a version's tree, diffs it against its base, proves the delta, and
 *       fills a batch with it and with the alerts that it raises. {@code Rejecter} fills the batch
 *       of a crawl that is set aside.
 *   <li>{@code Committer} adds the sequence number and the Kafka offset, writes the batch, and
 *       syncs many batches at once. Only then is the {@code Outcome} told.
 * </ol>
 *
 * <p>Storing a crawl twice changes nothing, so a topic or an import can be replayed from any point.
 */
@NullMarked
package dev.treering.warehouse.internal.write;

import org.jspecify.annotations.NullMarked;
