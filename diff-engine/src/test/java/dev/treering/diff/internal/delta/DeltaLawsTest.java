package dev.treering.diff.internal.delta;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.treering.diff.ReadOptions;
import dev.treering.diff.Rule;
import dev.treering.diff.internal.match.Matching;
import dev.treering.diff.internal.path.NodePath;
import dev.treering.diff.internal.read.TreeReader;
import dev.treering.diff.internal.tree.Tree;
import dev.treering.diff.internal.tree.XidMap;
import dev.treering.testing.RandomDocuments;
import dev.treering.testing.Seeds;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The laws of completed deltas, on random documents under random edits and respellings. */
class DeltaLawsTest {
  private static final int CASES = 300;

  @Test
  void applyingGivesTheNewVersionAndInvertingTheOld() {
    Seeds.each(CASES, seed -> history(seed, 2).forEach(diff -> holds(diff.delta(), diff, diff)));
  }

  @Test
  void bothFormsSurviveARoundTrip() {
    Seeds.each(
        CASES,
        seed -> {
          Diff diff = history(seed, 1).get(0);
          survivesBothForms(diff.delta(), diff, diff);
          survivesBothForms(diff.delta().invert().invert(), diff, diff);
        });
  }

  @Test
  void composingEqualsApplyingInTurn() {
    Seeds.each(
        CASES,
        seed -> {
          List<Diff> steps = history(seed, 4);
          CompletedDelta all = steps.get(0).delta();
          for (Diff step : steps.subList(1, steps.size())) {
            all = all.compose(step.delta());
            holds(all, steps.get(0), step);
          }
          survivesBothForms(all, steps.get(0), steps.get(3));
          survivesBothForms(all.invert().invert(), steps.get(0), steps.get(3));
        });
  }

  @Test
  void aDeltaAndItsInverseComposeToNothing() {
    Seeds.each(
        CASES,
        seed -> {
          CompletedDelta delta = history(seed, 1).get(0).delta();
          assertThat(delta.compose(delta.invert()).operations()).isEmpty();
        });
  }

  @Test
  void replayingReachesEveryVersionFromEitherEnd() {
    Seeds.each(
        CASES / 3,
        seed -> {
          List<Diff> steps = history(seed, 7);
          Tree first = steps.get(0).oldTree();
          Replay replay = new Replay(first.bytes(), first.xidMap());
          steps.forEach(step -> replay.forward(step.delta().toBinary()));
          assertThat(replay.bytes()).isEqualTo(steps.get(6).newTree().bytes());
          assertThat(replay.xids()).isEqualTo(steps.get(6).newTree().xidMap());
          for (int i = 6; i >= 0; i--) {
            replay.backward(steps.get(i).delta().toBinary());
            assertThat(replay.bytes()).isEqualTo(steps.get(i).oldTree().bytes());
            assertThat(replay.xids()).isEqualTo(steps.get(i).oldTree().xidMap());
          }
        });
  }

  @Test
  void anyMatchingGivesACorrectDelta() {
    Seeds.each(
        CASES,
        seed -> {
          Diff good = history(seed, 1).get(0);
          Matching matching = new Matching(good.oldTree(), good.newTree());
          Random random = new Random(seed);
          for (int i = 0; i < good.oldTree().size(); i++) {
            int a = random.nextInt(good.oldTree().size());
            int b = random.nextInt(good.newTree().size());
            if (matching.areFree(a, b) && good.oldTree().kind(a) == good.newTree().kind(b)) {
              matching.pair(a, b);
            }
          }
          Diff diff = Diff.of(matching, Rule.NONE, good.oldTree().size());
          survivesBothForms(diff.delta(), diff, diff);
        });
  }

  @Test
  void comparingByXidJoinsAnyTwoVersions() {
    Seeds.each(
        CASES / 3,
        seed -> {
          List<Diff> steps = history(seed, 3);
          Diff diff = Diff.byXid(steps.get(0).oldTree(), steps.get(2).newTree(), Rule.NONE);
          holds(diff.delta(), steps.get(0), steps.get(2));
        });
  }

  @Test
  void aDeltaJoinsItsOwnVersionsAndNoOthers() {
    Seeds.each(
        CASES / 3,
        seed -> {
          Diff diff = history(seed, 1).get(0);
          Tree old = diff.oldTree();
          Tree next = diff.newTree();
          assertThat(diff.delta().joins(old, next)).isTrue();
          XidMap others = new XidMap.Builder().add(1_000_000, next.size() - 1).build();
          assertThat(diff.delta().joins(old, next.withXids(others))).isFalse();
          byte[] text = diff.delta().to().spelling(next).clone();
          text[new Random(seed).nextInt(text.length)] ^= 1;
          assertThat(diff.delta().bytes().forward().turns(diff.delta().from().spelling(old), text))
              .isFalse();
        });
  }

  @Test
  void respellingIsNoChange() {
    Seeds.each(
        CASES,
        seed -> {
          RandomDocuments document = new RandomDocuments(seed);
          Tree old = read(document.bytes());
          Diff diff = Diff.of(old, read(document.respell().bytes()), Rule.NONE);
          assertThat(diff.edits()).isEmpty();
          survivesBothForms(diff.delta(), diff, diff);
        });
  }

  @Test
  void aNodesPathSelectsItAgain() {
    Seeds.each(
        CASES / 3,
        seed -> {
          Tree tree = read(new RandomDocuments(seed).bytes());
          Paths paths = new Paths(tree);
          for (int node = 1; node < tree.size(); node++) {
            String path = paths.of(node);
            assertThat(NodePath.parse(path).select(tree)).as(path).containsExactly(node);
          }
        });
  }

  private static void survivesBothForms(CompletedDelta delta, Diff first, Diff last) {
    CompletedDelta fromBinary = CompletedDelta.read(delta.toBinary());
    holds(fromBinary, first, last);
    assertThat(fromBinary.toBinary()).isEqualTo(delta.toBinary());
    CompletedDelta fromXml = CompletedDelta.read(delta.toXml());
    holds(fromXml, first, last);
    assertThat(new String(fromXml.toXml(), UTF_8)).isEqualTo(new String(delta.toXml(), UTF_8));
    holds(CompletedDelta.read(fromBinary.toXml()), first, last);
    holds(CompletedDelta.read(fromXml.toBinary()), first, last);
    assertThat(CompletedDelta.read(delta.invert().toXml()).apply(last.newTree().bytes()))
        .isEqualTo(first.oldTree().bytes());
  }

  /** Checks both layers of a delta, each way, against the ends of a history. */
  private static void holds(CompletedDelta delta, Diff first, Diff last) {
    Tree old = first.oldTree();
    Tree next = last.newTree();
    assertThat(delta.apply(old.bytes())).isEqualTo(next.bytes());
    assertThat(delta.invert().apply(next.bytes())).isEqualTo(old.bytes());
    assertThat(new PlainTree(old).apply(delta.operations()))
        .hasToString(new PlainTree(next).toString());
    assertThat(new PlainTree(next).apply(delta.invert().operations()))
        .hasToString(new PlainTree(old).toString());
    if (delta.xids() != null) {
      assertThat(delta.apply(old.xidMap())).isEqualTo(next.xidMap());
      assertThat(delta.invert().apply(next.xidMap())).isEqualTo(old.xidMap());
    }
  }

  private static List<Diff> history(long seed, int steps) {
    RandomDocuments document = new RandomDocuments(seed);
    Random random = new Random(seed * 7919);
    List<Diff> diffs = new ArrayList<>();
    Tree tree = read(document.bytes());
    int nextXid = tree.size();
    for (int i = 0; i < steps; i++) {
      document.edit(random.nextInt(10));
      if (random.nextInt(4) == 0) {
        document.respell();
      }
      Diff diff = Diff.of(tree, read(document.bytes()), Rule.NONE, nextXid);
      diffs.add(diff);
      tree = diff.newTree();
      nextXid = diff.nextXid();
    }
    return diffs;
  }

  private static Tree read(byte[] bytes) {
    return TreeReader.read(bytes, ReadOptions.DEFAULT.withStrict(true));
  }
}
