package dev.treering.diff.internal.merge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.treering.diff.Conflict;
import dev.treering.diff.Merge;
import dev.treering.diff.Merge.Side;
import dev.treering.diff.ReadOptions;
import dev.treering.diff.Rule;
import dev.treering.diff.internal.read.TreeReader;
import dev.treering.diff.internal.tree.Tree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The laws are checked on the merge itself, past its shortcuts for equal inputs. */
class MergeLawsTest {
  private static final long SEED = Long.getLong("seed", 8);
  private static final int ROUNDS = Integer.getInteger("rounds", 400);
  private static final Pattern TOKEN = Pattern.compile("[a-z]+_\\d+_");

  @Test
  void anUnchangedOrEqualSideGivesTheOthersBytes() {
    forRandomEdits(
        (v, what) -> {
          for (Merge merge :
              List.of(
                  merge(v.base(), v.ours(), v.base()),
                  merge(v.base(), v.base(), v.ours()),
                  merge(v.base(), v.ours(), v.ours()))) {
            assertThat(text(merge.bytes())).as(what).isEqualTo(v.ours());
          }
        });
  }

  @Test
  void swappingTheSidesGivesTheSameConflicts() {
    forRandomEdits(
        (v, what) ->
            assertThat(merge(v.base(), v.theirs(), v.ours()).conflicts())
                .as(what)
                .containsExactlyInAnyOrderElementsOf(
                    merge(v.base(), v.ours(), v.theirs()).conflicts()));
  }

  @Test
  void noEditIsSilentlyLost() {
    List<Boolean> clean = new ArrayList<>();
    forRandomEdits(
        (v, what) -> {
          Merge merge = merge(v.base(), v.ours(), v.theirs());
          clean.add(merge.conflicts().isEmpty());
          assertThat(merge.conflicts())
              .as(what)
              .map(Conflict::kind)
              .doesNotContain(Conflict.Kind.DOCUMENT);
          List<String> marked = tokens(text(TreeReader.readOwn(merge.bytes()).bytes()));
          for (Side side : Side.values()) {
            List<String> own = tokens(v.of(side));
            List<String> added = without(own, tokens(v.base()));
            List<String> removed = without(tokens(v.base()), own);
            List<String> kept = without(own, without(own, tokens(v.of(Sides.other(side)))));
            List<String> settled = tokens(text(merge.settled(side)));
            assertThat(without(added, marked)).as(what).isEmpty();
            assertThat(without(added, settled)).as(what).isEmpty();
            assertThat(without(removed, settled)).as(what).isEqualTo(removed);
            if (merge.conflicts().isEmpty()) {
              assertThat(without(kept, marked)).as(what).isEmpty();
              assertThat(merge.settled(side)).isEqualTo(merge.bytes());
              assertThat(marked.stream().filter(t -> t.startsWith("base")))
                  .as(what)
                  .doesNotHaveDuplicates();
              Map<String, String> before = parents(v.base());
              Map<String, String> after = parents(text(merge.bytes()));
              parents(v.of(side))
                  .forEach(
                      (id, parent) -> {
                        if (before.containsKey(id) && !parent.equals(before.get(id))) {
                          assertThat(after).as(what).containsKey(id);
                          assertThat(after.get(id)).as(what).isNotEqualTo(before.get(id));
                        }
                      });
            }
          }
        });
    assertThat(clean.stream().filter(c -> c).count()).isBetween(ROUNDS / 2L, ROUNDS - 1L);
  }

  private static void forRandomEdits(BiConsumer<Sides<String>, String> law) {
    Random random = new Random(SEED);
    for (int round = 0; round < ROUNDS; round++) {
      long document = random.nextLong();
      Sides<String> versions =
          new Sides<>(
              new Draft(document).toString(),
              new Draft(document).editedBy("ours", random.nextLong(), 1 + round % 4).toString(),
              new Draft(document).editedBy("theirs", random.nextLong(), 1 + round % 3).toString());
      law.accept(versions, "seed " + SEED + ", " + versions);
    }
  }

  private static Merge merge(String base, String ours, String theirs) {
    return ThreeWayMerge.ofTrees(
        new Sides<>(base, ours, theirs).map(MergeLawsTest::tree), Rule.NONE, ReadOptions.DEFAULT);
  }

  private static Tree tree(String xml) {
    return TreeReader.readOwn(xml.getBytes(UTF_8));
  }

  /** Maps each element's id to its parent's. */
  private static Map<String, String> parents(String xml) {
    Tree tree = tree(xml);
    Map<String, String> parents = new HashMap<>();
    for (int node = 2; node < tree.size(); node++) {
      if (tree.isElement(node)) {
        parents.put(
            String.valueOf(tree.attribute(node, "id")),
            String.valueOf(tree.attribute(tree.parent(node), "id")));
      }
    }
    return parents;
  }

  private static List<String> tokens(String xml) {
    return TOKEN.matcher(xml).results().map(MatchResult::group).toList();
  }

  private static List<String> without(List<String> tokens, List<String> others) {
    return tokens.stream().filter(token -> !others.contains(token)).toList();
  }

  private static String text(byte[] bytes) {
    return new String(bytes, UTF_8);
  }
}
