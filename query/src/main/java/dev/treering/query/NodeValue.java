package dev.treering.query;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A value that a node took: one row of its history.
 *
 * @param xid the node, or an attribute's element
 * @param path where the node is in the version in which it was picked
 * @param version the version in which it took the value
 * @param value text for a value or an element that holds only text, and XML for any other element
 * @param deleted set if the node was deleted while it had this value
 */
public record NodeValue(
    String url,
    long xid,
    String path,
    int version,
    Instant time,
    String value,
    @Nullable Deletion deleted) {
  /** The first version without the node. */
  public record Deletion(int version, Instant time) {}
}
