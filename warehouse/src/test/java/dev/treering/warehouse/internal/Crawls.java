package dev.treering.warehouse.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.treering.diff.ReadOptions;
import dev.treering.query.internal.past.History;
import dev.treering.query.internal.past.Past;
import dev.treering.store.internal.UrlPattern;
import dev.treering.store.internal.documents.VersionRecord;
import dev.treering.warehouse.internal.write.Crawl;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** Crawls for tests, and a way to compare what two warehouses made of them. */
public final class Crawls {
  private Crawls() {}

  public static Instant hour(int hour) {
    return Instant.parse("2020-01-01T00:00:00Z").plus(Duration.ofHours(hour));
  }

  public static Crawl of(String url, int hour, String body) {
    return Crawl.body(url, hour(hour), body.getBytes(UTF_8), ReadOptions.DEFAULT);
  }

  /** Returns successive versions of a feed whose items come, go, move and change. */
  public static List<String> feed(Random random, int versions, int wordsPerItem) {
    List<String> items = new ArrayList<>();
    List<String> feed = new ArrayList<>();
    for (int id = 0; feed.size() < versions; id++) {
      StringBuilder words = new StringBuilder();
      random.ints(wordsPerItem, 0, 5000).forEach(word -> words.append(" w").append(word));
      items.add("<item id='" + id + "'><n>0</n><p>" + words + "</p></item>");
      if (items.size() > 6) {
        items.remove(random.nextInt(items.size()));
        Collections.swap(items, 0, random.nextInt(items.size()));
      }
      items.set(0, items.get(0).replaceFirst("<n>\\d+", "<n>" + id));
      feed.add("<feed>" + String.join(random.nextInt(8) == 0 ? "\n" : "", items) + "</feed>");
    }
    return feed;
  }

  /** Returns each version's time, bytes and XIDs, by URL and number. */
  public static Map<String, String> contents(Core core) {
    Map<String, String> contents = new TreeMap<>();
    try (Past past = core.past()) {
      for (History history : past.documents(UrlPattern.ALL)) {
        for (VersionRecord version : history.log()) {
          String content =
              version.gone()
                  ? "gone"
                  : history.xids(version) + " " + Arrays.hashCode(history.bytes(version));
          contents.put(history.url() + " " + version.number(), version.time() + " " + content);
        }
      }
    }
    return contents;
  }
}
