/**
 * The ordered key-value seam that all stored state goes through: get, scan, atomic batch, snapshot.
 *
 * <p>It asks no more of a host than a Kafka Streams state store can give. Keys are built with
 * {@link dev.treering.store.internal.kv.Key} and compare as unsigned bytes. Values are written with
 * {@link dev.treering.store.internal.kv.RecordWriter}, which adds a checksum, or with {@link
 * dev.treering.store.internal.kv.Blobs} if they can be large.
 */
@NullMarked
package dev.treering.store.internal.kv;

import org.jspecify.annotations.NullMarked;
