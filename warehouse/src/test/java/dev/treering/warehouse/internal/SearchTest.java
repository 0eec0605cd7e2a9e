package dev.treering.warehouse.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.treering.diff.ReadOptions;
import dev.treering.diff.internal.tree.Attribute;
import dev.treering.diff.internal.tree.NodeKind;
import dev.treering.diff.internal.tree.Tree;
import dev.treering.query.Search;
import dev.treering.query.SearchHit;
import dev.treering.query.internal.past.History;
import dev.treering.query.internal.past.Past;
import dev.treering.store.internal.UrlPattern;
import dev.treering.store.internal.documents.VersionRecord;
import dev.treering.warehouse.Queries;
import dev.treering.warehouse.Warehouse;
import dev.treering.warehouse.internal.upkeep.Forgetting;
import dev.treering.warehouse.internal.upkeep.Retention;
import dev.treering.warehouse.internal.write.Crawl;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SearchTest {
  private static final String URL = "https://shop.example/terms";
  private static final Instant MONDAY = Instant.parse("2026-01-05T00:00:00Z");
  private static final Instant FRIDAY = Instant.parse("2026-01-09T00:00:00Z");

  @TempDir private Path folder;

  @Test
  void findsWhatScanningTheRebuiltDocumentsFinds() {
    long seed = Long.getLong("seed", 6);
    Random random = new Random(seed);
    int pages = 8;
    int crawls = 30;
    int hits = 0;
    try (Core core = Core.open(folder, Settings.DEFAULT)) {
      List<List<Crawl>> feeds = new ArrayList<>();
      for (int page = 0; page < pages; page++) {
        feeds.add(RandomPage.crawls("page" + page, crawls, random));
      }
      for (int round = 0; round < crawls; round++) {
        for (List<Crawl> feed : feeds) {
          core.put(feed.get(round));
        }
        // Searching now and then makes the index catch up by one version, and by several.
        for (int searches = random.nextBoolean() ? 0 : 25; searches > 0; searches--) {
          hits += compare(core, random, "seed " + seed);
        }
      }
    }
    assertThat(hits).isGreaterThan(1000);
  }

  private static int compare(Core core, Random random, String seed) {
    List<String> words = RandomPage.WORDS;
    String first = words.get(random.nextInt(words.size()));
    String second = words.get(random.nextInt(words.size()));
    List<String> phrases =
        List.of(List.of(first), List.of(first, second), List.of(first + " " + second))
            .get(random.nextInt(3));
    String in = random.nextBoolean() ? null : RandomPage.NAMES.get(random.nextInt(4));
    Instant at =
        random.nextInt(4) == 0 ? null : RandomPage.START.plusSeconds(1800L * random.nextInt(62));
    Search search = Search.of('"' + String.join("\" \"", phrases) + '"').withPath(in).withTime(at);
    List<String> expected = new ArrayList<>();
    try (Past past = core.past()) {
      for (History page : past.documents(UrlPattern.ALL)) {
        VersionRecord version = page.inForce(at == null ? Instant.MAX : at);
        if (version != null && !version.gone()) {
          Tree tree = page.tree(version);
          scan(tree, tree.root(), phrases, in, false)
              .forEach(hit -> expected.add(page.url() + " " + version.number() + " " + hit));
        }
      }
    }
    assertThat(hits(core.queries(), search))
        .map(
            hit ->
                hit.url()
                    + " "
                    + hit.version()
                    + " "
                    + hit.xid()
                    + hit.path().replaceAll(".*?(/@\\w)?$", "$1"))
        .as("%s, %s", seed, search)
        .containsExactlyInAnyOrderElementsOf(expected);
    return expected.size();
  }

  /** The manual's definition of a hit, applied to a tree with no index. */
  private static List<String> scan(
      Tree tree, int element, List<String> phrases, @Nullable String in, boolean partOfParent) {
    String wanted = tree.name(element).local().equals(in) ? null : in;
    List<String> hits = new ArrayList<>();
    boolean hasText =
        Arrays.stream(tree.children(element))
            .anyMatch(child -> tree.kind(child) == NodeKind.TEXT && !tree.value(child).isBlank());
    StringBuilder text = new StringBuilder();
    for (int child : tree.children(element)) {
      boolean small = tree.subtreeSize(child) <= 8;
      for (int node = child; small && node < child + tree.subtreeSize(child); node++) {
        text.append(' ').append(tree.value(node));
      }
      if (tree.isElement(child)) {
        boolean part = partOfParent || (wanted == null && hasText && small);
        hits.addAll(scan(tree, child, phrases, wanted, part));
      }
    }
    if (wanted == null && hasText && !partOfParent && has(text.toString(), phrases)) {
      hits.add("" + tree.xid(element));
    }
    for (Attribute attribute : tree.attributes(element)) {
      if (wanted == null && has(attribute.value(), phrases)) {
        hits.add(tree.xid(element) + "/@" + attribute.name().local());
      }
    }
    return hits;
  }

  private static boolean has(String text, List<String> phrases) {
    String spaced = (" " + text + " ").replaceAll("\\s+", " ");
    return phrases.stream().allMatch(phrase -> spaced.contains(" " + phrase + " "));
  }

  @Test
  void readsWordsAsPeopleTypeThem() {
    try (Warehouse warehouse = Warehouse.open(folder)) {
      String xml = "<a><p>L'été à la <em>Straße</em> 4.97</p><p>東京都の天気</p><i alt='pear tree'/></a>";
      warehouse.put(URL, xml.getBytes(UTF_8), MONDAY);
      for (String words : List.of("ETE", "\"a la strasse\"", "4.97", "京都", "“pear tree”")) {
        assertThat(hits(warehouse.queries(), Search.of(words))).as(words).hasSize(1);
      }
      for (String words : List.of("et", "\"strasse la\"", "97.4", "都京")) {
        assertThat(hits(warehouse.queries(), Search.of(words))).as(words).isEmpty();
      }
      assertThat(hits(warehouse.queries(), Search.of("pear").withPath("i/@alt"))).hasSize(1);
      assertThat(hits(warehouse.queries(), Search.of("ete").withPath("p[2]"))).isEmpty();
      assertThatThrownBy(() -> hits(warehouse.queries(), Search.of("?!")))
          .hasMessageContaining("nothing to search for");
    }
  }

  @Test
  void rebuildsAnIndexThatIsDeletedOrDamaged() throws IOException {
    try (Warehouse warehouse = Warehouse.open(folder)) {
      warehouse.put(URL, "<a><p>free returns</p><p>old</p></a>".getBytes(UTF_8), MONDAY);
      assertThat(folder.resolve("search")).doesNotExist();
      assertFreeSinceMonday(warehouse);
      for (Path file : indexFiles()) {
        Files.delete(file);
      }
      Files.delete(folder.resolve("search"));
      warehouse.put(URL, "<a><p>free returns</p><p>new</p></a>".getBytes(UTF_8), FRIDAY);
      assertFreeSinceMonday(warehouse);
    }
    assertThat(indexFiles()).isNotEmpty();
    for (Path file : indexFiles()) {
      Files.writeString(file, "not an index");
    }
    try (Warehouse warehouse = Warehouse.open(folder)) {
      assertFreeSinceMonday(warehouse);
    }
  }

  @Test
  void forgottenWordsLeaveTheDisk() throws IOException {
    try (Core core = Core.open(folder, Settings.DEFAULT)) {
      core.put(Crawl.body(URL, MONDAY, "<a>qzxwvkj</a>".getBytes(UTF_8), ReadOptions.DEFAULT));
      core.put(Crawl.body(URL, FRIDAY, "<a>harmless</a>".getBytes(UTF_8), ReadOptions.DEFAULT));
      core.put(Crawl.body("other", MONDAY, "<a>kept</a>".getBytes(UTF_8), ReadOptions.DEFAULT));
      assertThat(hits(core.queries(), Search.of("qzxwvkj").withTime(MONDAY))).hasSize(1);
      assertThat(indexText()).contains("qzxwvkj");
      Forgetting forgetting =
          new Forgetting(core, UrlPattern.of(URL), new Retention(FRIDAY.plusSeconds(1), null));
      forgetting.run(forgetting.urls(), false, result -> {});
      assertThat(indexText()).doesNotContain("qzxwvkj");
      assertThat(hits(core.queries(), Search.of("harmless"))).hasSize(1);
    }
  }

  private String indexText() throws IOException {
    StringBuilder text = new StringBuilder();
    for (Path file : indexFiles()) {
      text.append(Files.readString(file, ISO_8859_1));
    }
    return text.toString();
  }

  private List<Path> indexFiles() throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("search"))) {
      return files.toList();
    }
  }

  private static void assertFreeSinceMonday(Warehouse warehouse) {
    assertThat(hits(warehouse.queries(), Search.of("free")))
        .map(hit -> hit.snippet() + " " + hit.since())
        .containsExactly("free returns " + MONDAY);
  }

  private static List<SearchHit> hits(Queries queries, Search search) {
    List<SearchHit> hits = new ArrayList<>();
    queries.search(search, hits::add);
    return hits;
  }
}
