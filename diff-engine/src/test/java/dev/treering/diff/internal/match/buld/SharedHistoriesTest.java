package dev.treering.diff.internal.match.buld;

import static org.assertj.core.api.Assertions.assertThat;

import dev.treering.diff.Delta;
import dev.treering.diff.ReadOptions;
import dev.treering.diff.Rule;
import dev.treering.diff.internal.delta.Diff;
import dev.treering.diff.internal.path.NodePath;
import dev.treering.diff.internal.read.TreeReader;
import dev.treering.diff.internal.tree.Tree;
import dev.treering.testing.SharedHistory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/** Every step of the real histories, with no key configured. */
class SharedHistoriesTest {
  @Test
  void everyDeltaGivesBothVersionsBackInBothForms() {
    for (SharedHistory history : SharedHistory.all()) {
      for (Diff diff : steps(history)) {
        for (byte[] form : List.of(diff.delta().toXml(), diff.delta().toBinary())) {
          Delta delta = Delta.read(form);
          byte[] old = diff.oldTree().bytes();
          byte[] next = diff.newTree().bytes();
          assertThat(Arrays.equals(delta.apply(old), next)).as(history.name()).isTrue();
          assertThat(Arrays.equals(delta.invert().apply(next), old)).as(history.name()).isTrue();
        }
      }
    }
  }

  @Test
  void insertedAndDeletedRecordsAreThoseThatTheKeyGives() {
    SoftAssertions softly = new SoftAssertions();
    for (SharedHistory history : SharedHistory.all()) {
      if (history.key().equals("-")) {
        continue;
      }
      NodePath key = NodePath.parse(history.key());
      List<String> wrong = new ArrayList<>();
      int step = 0;
      for (Diff diff : steps(history)) {
        step++;
        // By key value: how many more records have it than before.
        Map<String, Integer> expected = new TreeMap<>();
        Map<String, Integer> inserted = new TreeMap<>();
        Map<String, Integer> deleted = new TreeMap<>();
        count(diff.oldTree(), key, diff.matching()::newOf, -1, expected, deleted);
        count(diff.newTree(), key, diff.matching()::oldOf, 1, expected, inserted);
        Map<String, Integer> found = new TreeMap<>(inserted);
        found.putAll(deleted);
        if (!found.equals(expected) || found.size() != inserted.size() + deleted.size()) {
          wrong.add(
              history.files().get(step).getFileName()
                  + ": "
                  + expected
                  + " but "
                  + inserted
                  + deleted);
        }
      }
      softly.assertThat(wrong).as(history.name()).hasSizeLessThanOrEqualTo((int) (0.005 * step));
    }
    softly.assertAll();
  }

  private static void count(
      Tree tree,
      NodePath key,
      IntUnaryOperator partner,
      int sign,
      Map<String, Integer> all,
      Map<String, Integer> unmatched) {
    NodePath field = key.tail(1);
    for (int record : key.head(1).select(tree)) {
      for (String value : field.values(tree, record).stream().limit(1).toList()) {
        all.merge(value.trim(), sign, (a, b) -> a + b == 0 ? null : a + b);
        if (partner.applyAsInt(record) == Tree.NONE) {
          unmatched.merge(value.trim(), sign, Integer::sum);
        }
      }
    }
  }

  private static Iterable<Diff> steps(SharedHistory history) {
    Tree[] last = {TreeReader.read(history.bytes(0), ReadOptions.DEFAULT)};
    return IntStream.range(1, history.files().size())
            .mapToObj(
                i -> {
                  Tree next = TreeReader.read(history.bytes(i), ReadOptions.DEFAULT, last[0]);
                  Diff diff = Diff.of(last[0], next, Rule.NONE);
                  last[0] = diff.newTree();
                  return diff;
                })
        ::iterator;
  }
}
