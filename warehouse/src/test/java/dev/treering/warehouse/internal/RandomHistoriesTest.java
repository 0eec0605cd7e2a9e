package dev.treering.warehouse.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.treering.diff.internal.delta.CompletedDelta;
import dev.treering.query.internal.past.History;
import dev.treering.query.internal.past.Past;
import dev.treering.store.internal.UrlPattern;
import dev.treering.store.internal.documents.VersionRecord;
import dev.treering.warehouse.internal.upkeep.Compaction;
import dev.treering.warehouse.internal.upkeep.Forgetting;
import dev.treering.warehouse.internal.upkeep.Retention;
import dev.treering.warehouse.internal.upkeep.Verification;
import dev.treering.warehouse.internal.write.Crawl;
import dev.treering.warehouse.internal.write.Outcome;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the warehouse to a plain list of crawls. {@code -Dseeds=N} tries more. */
class RandomHistoriesTest {
  private static final String URL = "https://news.example/feed";
  private static final int HOURS = 120;

  @TempDir Path folder;

  static LongStream seeds() {
    return LongStream.range(0, Long.getLong("seeds", 9));
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void anyOrderOfArrivalGivesTheAnswersOfASortedList(long seed) {
    Random random = new Random(seed);
    List<Crawl> crawls = crawls(seed, random);
    try (Core core = Core.open(folder, Settings.DEFAULT)) {
      submit(core, crawls.subList(0, crawls.size() / 2));
      Compaction.run(core);
    }
    try (Core core = Core.open(folder, Settings.DEFAULT)) {
      submit(core, crawls.subList(crawls.size() / 2, crawls.size()));
      assertAnswers(core, crawls, -1, random);
      Map<String, String> contents = Crawls.contents(core);

      Collections.shuffle(crawls, random);
      assertThat(submit(core, crawls)).noneMatch(Outcome::isNewVersion);
      Compaction.run(core);
      assertThat(Crawls.contents(core)).isEqualTo(contents);
      assertSound(core);
    }
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void xidsDoNotDependOnTheCache(long seed) {
    List<Crawl> crawls = crawls(seed, new Random(seed));
    try (Core hot = Core.open(folder.resolve("hot"), Settings.DEFAULT);
        Core cold = Core.open(folder.resolve("cold"), Settings.DEFAULT.withHotTreeBytes(0))) {
      submit(hot, crawls);
      submit(cold, crawls);
      assertThat(Crawls.contents(cold)).isEqualTo(Crawls.contents(hot));
    }
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void forgettingKeepsTheRestAsItWas(long seed) {
    Random random = new Random(seed);
    List<Crawl> crawls = crawls(seed, random);
    int cut = HOURS / 4 + random.nextInt(HOURS / 2);
    Retention.Span span = random.nextBoolean() ? Retention.Span.DAY : null;
    try (Core core = Core.open(folder, Settings.DEFAULT)) {
      submit(core, crawls);
      if (random.nextBoolean()) {
        Compaction.run(core);
      }
      Map<String, String> before = Crawls.contents(core);
      Forgetting forgetting =
          new Forgetting(core, UrlPattern.ALL, new Retention(Crawls.hour(cut), span));
      List<Forgetting.Result> results = new ArrayList<>();
      forgetting.run(forgetting.urls(), false, results::add);

      assertThat(results).hasSize(1);
      assertThat(before).containsAllEntriesOf(Crawls.contents(core));
      assertThat(Crawls.contents(core)).hasSize(before.size() - results.get(0).forgotten());
      assertAnswers(core, crawls, cut, random);
      for (int hour = 23; span != null && hour < cut; hour += 24) {
        assertAnswer(core, crawls, Crawls.hour(hour));
      }
      assertThat(core.put(Crawls.of(URL, HOURS + 1, "<feed/>")).isNewVersion()).isTrue();
      Compaction.run(core);
      assertSound(core);
    }
  }

  /** Crawls with ties, repeats and gone pages: nearly in order, in reverse, or shuffled. */
  private static List<Crawl> crawls(long seed, Random random) {
    // Long items fill checkpoints and packs; short ones leave everything loose.
    List<String> feed = Crawls.feed(random, 90, random.nextBoolean() ? 3 : 500);
    List<Crawl> crawls = new ArrayList<>();
    for (int i = 0; i < feed.size(); i++) {
      int hour = i * HOURS / feed.size() + random.nextInt(3);
      Crawl crawl =
          random.nextInt(8) == 0
              ? Crawl.gone(URL, Crawls.hour(hour))
              : Crawls.of(URL, hour, feed.get(random.nextInt(4) == 0 ? i - i % 4 : i));
      // The same finding at the same time is a replay, which the test makes later.
      if (crawls.stream().noneMatch(other -> isReplay(crawl, other))) {
        crawls.add(crawl);
      }
    }
    if (seed % 3 == 1) {
      Collections.reverse(crawls);
    } else if (seed % 3 == 2) {
      Collections.shuffle(crawls, random);
    }
    return crawls;
  }

  private static boolean isReplay(Crawl crawl, Crawl other) {
    return crawl.time().equals(other.time()) && Arrays.equals(body(crawl), body(other));
  }

  private static List<Outcome> submit(Core core, List<Crawl> crawls) {
    List<CompletableFuture<Outcome>> futures = crawls.stream().map(core::submit).toList();
    List<Outcome> outcomes = futures.stream().map(CompletableFuture::join).toList();
    assertThat(outcomes).map(Outcome::cause).containsOnlyNulls();
    return outcomes;
  }

  private static void assertAnswers(Core core, List<Crawl> crawls, int fromHour, Random random) {
    for (int hour = fromHour; hour < HOURS + 4; hour++) {
      assertAnswer(core, crawls, Crawls.hour(hour).plusSeconds(random.nextInt(2)));
    }
  }

  private static void assertAnswer(Core core, List<Crawl> crawls, Instant time) {
    byte[] expected = null;
    for (Crawl crawl : crawls.stream().sorted(Comparator.comparing(Crawl::time)).toList()) {
      expected = crawl.time().isAfter(time) ? expected : body(crawl);
    }
    try (Past past = core.past()) {
      History history = past.document(URL);
      VersionRecord version = history.inForce(time);
      byte[] found = version == null || version.gone() ? null : history.bytes(version);
      assertThat(found).as("at %s", time).isEqualTo(expected);
    }
  }

  /** Every delta joins its two versions, and an XID that is new in one was in no earlier one. */
  private static void assertSound(Core core) {
    List<Verification.Damage> damage = new ArrayList<>();
    Verification.run(core, damage::add);
    assertThat(damage).isEmpty();
    try (Past past = core.past()) {
      History history = past.document(URL);
      for (VersionRecord version : history.log()) {
        CompletedDelta delta = history.delta(version);
        if (delta != null) {
          byte[] base = history.bytes(history.version(version.base()));
          assertThat(delta.apply(base)).isEqualTo(history.bytes(version));
        }
      }
      if (history.state().versions() == history.state().lastNumber()) {
        assertNoXidIsReused(history);
      }
    }
  }

  private static void assertNoXidIsReused(History history) {
    Set<Integer> used = new HashSet<>();
    for (VersionRecord version : history.log()) {
      if (!version.gone()) {
        Set<Integer> fresh = xids(history, version);
        if (version.base() != 0) {
          fresh.removeAll(xids(history, history.version(version.base())));
        }
        assertThat(Collections.disjoint(used, fresh)).as("version %d", version.number()).isTrue();
        used.addAll(fresh);
      }
    }
  }

  private static Set<Integer> xids(History history, VersionRecord version) {
    Set<Integer> xids = new HashSet<>();
    Arrays.stream(history.xids(version).toArray()).forEach(xids::add);
    return xids;
  }

  private static byte @Nullable [] body(Crawl crawl) {
    return crawl.finding() instanceof Crawl.Body body ? body.bytes() : null;
  }
}
