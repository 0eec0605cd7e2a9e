package dev.treering.warehouse.internal.write;

import dev.treering.diff.internal.tree.Tree;
import dev.treering.query.internal.past.History;
import dev.treering.store.internal.SizedCache;
import dev.treering.store.internal.documents.VersionRecord;

/**
 * The trees of the versions stored last, so that the next version of a document is read by the fast
 * path and its base is neither rebuilt nor parsed. A document has one place for its trunk's tip and
 * one for a late version, since late versions tend to come in runs.
 */
final class HotTrees {
  private static final int ENTRY_BYTES = 256;

  private record Hot(int number, Tree tree) {}

  private final SizedCache<String, Hot> trees;

  HotTrees(long bytes) {
    this.trees = new SizedCache<>(bytes);
  }

  /** Returns a version's tree with its XIDs, from the cache or from the store. */
  Tree of(History history, VersionRecord version) {
    Hot hot = trees.get(key(history.url(), version));
    boolean same =
        hot != null
            && hot.number() == version.number()
            && hot.tree().checksum() == version.requireContent().checksum();
    return hot != null && same ? hot.tree() : history.tree(version);
  }

  void keep(String url, VersionRecord version, Tree tree) {
    long bytes = tree.memory() + ENTRY_BYTES + 2L * url.length();
    trees.offer(key(url, version), new Hot(version.number(), tree), bytes);
  }

  /** No URL has a control character, so the second key is no other URL's first. */
  private static String key(String url, VersionRecord version) {
    return version.trunk() ? url : url + '\0';
  }
}
