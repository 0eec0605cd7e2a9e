package dev.treering.warehouse.internal.upkeep;

import dev.treering.query.internal.past.Past;
import dev.treering.store.internal.UrlPattern;
import dev.treering.store.internal.documents.Packer;
import dev.treering.warehouse.internal.Core;
import dev.treering.warehouse.internal.write.Recording;
import dev.treering.warehouse.internal.write.WritePath;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Makes the store as small as it gets: packs each document, then has RocksDB rewrite its files. */
public final class Compaction {
  /** Few enough that crawls arriving meanwhile do not wait long for a worker. */
  private static final int DOCUMENTS_AT_ONCE = 256;

  private Compaction() {}

  /** Compacts a warehouse, which goes on taking crawls meanwhile. */
  public static void run(Core core) {
    for (List<String> urls = page(core, List.of()); !urls.isEmpty(); urls = page(core, urls)) {
      List<String> unfinished = urls;
      while (!unfinished.isEmpty()) {
        unfinished = packOnce(core, unfinished);
      }
    }
    core.files().compact();
  }

  /** Each page has a snapshot of its own, since a snapshot keeps deleted data on disk. */
  private static List<String> page(Core core, List<String> previous) {
    try (Past past = core.past()) {
      String after = previous.isEmpty() ? null : previous.get(previous.size() - 1);
      return past.urls(UrlPattern.ALL, after, DOCUMENTS_AT_ONCE);
    }
  }

  /** Writes one pack for each document, and returns those that may need another. */
  private static List<String> packOnce(Core core, List<String> urls) {
    List<CompletableFuture<Boolean>> results = new ArrayList<>();
    for (String url : urls) {
      results.add(core.writePath().exclusively(url, recording -> pack(core, url, recording)));
    }
    List<String> unfinished = new ArrayList<>();
    for (int i = 0; i < urls.size(); i++) {
      if (WritePath.await(results.get(i))) {
        unfinished.add(urls.get(i));
      }
    }
    return unfinished;
  }

  private static boolean pack(Core core, String url, Recording recording) {
    return Packer.packNext(core.archive().forWriting(url).stored(), recording.batch());
  }
}
