package dev.treering.store.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SizedCacheTest {
  private final SizedCache<String, String> cache = new SizedCache<>(10);

  @Test
  void dropsWhatWasUsedLongestAgoToMakeRoom() {
    cache.put("a", "A", 4);
    cache.put("b", "B", 4);
    assertThat(cache.get("a")).isEqualTo("A");
    cache.put("c", "C", 4);
    assertThat(cache.get("b")).isNull();
    assertThat(cache.get("a")).isEqualTo("A");
  }

  @Test
  void aRoundOfTwiceAsManyKeysAsFitStillFindsNearlyHalf() {
    SizedCache<Integer, String> trees = new SizedCache<>(500);
    int hits = 0;
    for (int turn = 0; turn < 11_000; turn++) {
      hits += trees.get(turn % 1000) == null ? 0 : 1;
      trees.offer(turn % 1000, "tree", 1);
    }
    assertThat(hits).isBetween(4500, 5000);
  }

  @Test
  void aValueLargerThanTheCacheDisplacesOnlyItsOwnPredecessor() {
    cache.put("a", "A", 5);
    cache.put("b", "B", 5);
    cache.put("b", "huge", 11);
    assertThat(cache.get("a")).isEqualTo("A");
    assertThat(cache.get("b")).isNull();
  }
}
