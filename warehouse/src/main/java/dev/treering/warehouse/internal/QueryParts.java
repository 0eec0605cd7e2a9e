package dev.treering.warehouse.internal;

import dev.treering.query.internal.search.Searcher;
import dev.treering.query.internal.worker.QueryRunner;
import java.nio.file.Files;
import java.nio.file.Path;

/** The parts of an open warehouse that answer queries and searches, each made when first used. */
public final class QueryParts {
  private QueryParts() {}

  /** Returns what runs XQuery. */
  public static QueryRunner runner(Core core) {
    return core.part(QueryRunner.class, c -> new QueryRunner(c.archive(), c.settings().clock()));
  }

  /** Returns what keeps the search index. */
  public static Searcher searcher(Core core) {
    return core.part(
        Searcher.class, c -> new Searcher(indexFolder(c), c.archive(), c.store()::sync));
  }

  /** Takes the words of forgotten versions out of the search index now, if there is an index. */
  public static void afterForgetting(Core core) {
    if (hasIndex(core)) {
      searcher(core).refresh();
    }
  }

  /** Returns whether a search has made the index. */
  public static boolean hasIndex(Core core) {
    return Files.isDirectory(indexFolder(core));
  }

  private static Path indexFolder(Core core) {
    return core.folder().resolve("search");
  }
}
