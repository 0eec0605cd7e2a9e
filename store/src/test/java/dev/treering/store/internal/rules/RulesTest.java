package dev.treering.store.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.treering.diff.Algorithm;
import dev.treering.diff.Rule;
import dev.treering.store.internal.UrlPattern;
import dev.treering.store.internal.rocks.RocksStore;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RulesTest {
  private static final UrlPattern SHOP = UrlPattern.of("https://shop.example/*");

  @TempDir Path folder;

  @Test
  void matchingRulesAddUpAndTheMoreSpecificPicksTheAlgorithm() {
    Rule shop = Rule.NONE.withKey("item/sku").withAlgorithm(Algorithm.FMES);
    Rule all = Rule.NONE.withIgnored("stamp").withAlgorithm(Algorithm.UNORDERED);
    try (RocksStore store = RocksStore.open(folder)) {
      Rules rules = new Rules(store);
      rules.set(SHOP, shop);
      rules.set(UrlPattern.ALL, all);
    }
    try (RocksStore store = RocksStore.open(folder)) {
      Rules rules = new Rules(store);
      assertThat(rules.forUrl("https://shop.example/a")).isEqualTo(shop.withIgnored("stamp"));
      assertThat(rules.forUrl("https://news.example/a")).isEqualTo(all);
    }
  }

  @Test
  void addingKeepsWhatWasThereAndRemovingEndsIt() {
    try (RocksStore store = RocksStore.open(folder)) {
      Rules rules = new Rules(store);
      rules.add(SHOP, Rule.NONE.withIgnored("a"));
      rules.add(SHOP, Rule.NONE.withIgnored("b").withIgnored("a"));
      assertThat(rules.forUrl("https://shop.example/").ignored()).containsExactly("a", "b");
      assertThat(rules.remove(SHOP)).isTrue();
      assertThat(rules.remove(SHOP)).isFalse();
      assertThat(rules.forUrl("https://shop.example/")).isEqualTo(Rule.NONE);
    }
  }
}
