/**
 * What is kept of each document, and under which key. docs/storage.md has the byte layouts.
 *
 * <p>A document has a log of numbered versions and a timeline of crawls. Each version with content
 * but the first is a completed delta from its <em>base</em>. Versions that arrived in order form
 * the <em>trunk</em>, each based on the one before; a late version is a <em>branch</em> off it. A
 * few versions are also kept <em>whole</em>: the <em>head</em>, which follows the end of the trunk
 * at a short distance, and <em>checkpoints</em>. Compaction moves deltas and wholes into
 * <em>packs</em>, where they compress against each other.
 *
 * <p>Read with {@code StoredDocument} and write with {@code DocumentWriter}. Nothing here parses a
 * document or looks inside a delta.
 */
@NullMarked
package dev.treering.store.internal.documents;

import org.jspecify.annotations.NullMarked;
