package dev.treering.warehouse;

import dev.treering.query.Blame;
import dev.treering.query.DocumentStats;
import dev.treering.query.NodeValue;
import dev.treering.query.PageChange;
import dev.treering.query.Query;
import dev.treering.query.Search;
import dev.treering.query.SearchHit;
import java.io.OutputStream;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Questions about a warehouse's past. Each is answered from one snapshot, which has every version
 * stored before it was asked. Safe for use by several threads. Only Treering implements this.
 */
public interface Queries {
  /**
   * Runs a query, and writes its results as they come. It runs in another process of the same Java,
   * which is killed if the query passes a limit.
   */
  void run(Query query, OutputStream results);

  /** Throws if a query does not compile. */
  void check(String query);

  /** Returns the values that the nodes at a path have had, even if they are deleted by now. */
  default List<NodeValue> history(String url, String path) {
    return history(url, path, null, null);
  }

  /** Returns the values of the nodes that a path selects in a version, or else at a time. */
  List<NodeValue> history(String url, String path, @Nullable Integer version, @Nullable Instant at);

  /** Returns the values of the node with an XID, or of its attribute with a qualified name. */
  List<NodeValue> history(String url, long xid, @Nullable String attribute);

  /** Returns the version that last touched each node of a version. */
  default List<Blame> blame(String url, int version) {
    return blame(url, null, version, null);
  }

  /** Returns the blame inside a path, for a version, or else a time, or else the current one. */
  List<Blame> blame(
      String url, @Nullable String path, @Nullable Integer version, @Nullable Instant at);

  /** Gives the hits of a search, the best document's first. The first search builds the index. */
  void search(Search search, Consumer<SearchHit> hits);

  /** Gives the statistics of each document that matches a pattern, in the order of URLs. */
  void stats(String pattern, Consumer<DocumentStats> documents);

  /** Gives the matching pages that were added, removed or changed from one time to another. */
  void pageChanges(String pattern, Instant from, Instant to, Consumer<PageChange> pages);
}
