package dev.treering.store.internal.documents;

/**
 * A version that needs no delta to be read.
 *
 * @param bytes the document as it was crawled
 * @param xidMap the XIDs of its nodes, in the map's binary form
 */
public record Whole(byte[] bytes, byte[] xidMap) {}
