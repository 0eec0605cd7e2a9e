package dev.treering.query.internal.xquery;

import dev.treering.query.internal.xdm.TreeNode;
import java.time.Instant;
import java.util.Optional;
import net.sf.saxon.om.Item;
import org.jspecify.annotations.Nullable;

/** The version that a document is, or for a delta, the version that it leads to. */
record Origin(String url, int version, Instant time, boolean delta) {
  static final String KEY = "origin";

  /** The origin of a node's document. A node that the query built has none. */
  static Optional<Origin> of(@Nullable Item item) {
    return item instanceof TreeNode node
            && node.document().getUserData(KEY) instanceof Origin origin
        ? Optional.of(origin)
        : Optional.empty();
  }
}
