package dev.treering.diff.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SequenceDiffTest {
  @Test
  void fewEditsGiveAShortestScript() {
    for (int seed = 0; seed < 2000; seed++) {
      Random random = new Random(seed);
      int[] old = random.ints(random.nextInt(16), 0, 4).toArray();
      int[] next = random.ints(random.nextInt(16), 0, 4).toArray();
      List<Span> spans = SequenceDiff.spans(old, next);
      assertThat(applied(old, next, spans)).as("seed %d", seed).isEqualTo(next);
      assertThat(cost(spans))
          .as("seed %d", seed)
          .isEqualTo(old.length + next.length - 2 * longestCommon(old, next));
    }
  }

  @Test
  void unrelatedSequencesStillGiveACorrectScript() {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      int alphabet = 1 << (1 + random.nextInt(16));
      int[] old = random.ints(random.nextInt(6000), 0, alphabet).toArray();
      int[] next = random.ints(random.nextInt(6000), 0, alphabet).toArray();
      assertThat(applied(old, next, SequenceDiff.spans(old, next)))
          .as("seed %d", seed)
          .isEqualTo(next);
    }
  }

  @Test
  void manyScatteredEditsStaySmallWhateverTheAlphabet() {
    for (int alphabet : new int[] {1, 2, 20, 1_000_000}) {
      Random random = new Random(alphabet);
      int[] old = random.ints(100_000, 0, alphabet).toArray();
      int[] next = old.clone();
      random.ints(500, 0, next.length).forEach(at -> next[at] = -1);
      List<Span> spans = SequenceDiff.spans(old, next);
      assertThat(applied(old, next, spans)).isEqualTo(next);
      assertThat(cost(spans)).as("alphabet %d", alphabet).isLessThan(1500);
    }
  }

  private static int cost(List<Span> spans) {
    return spans.stream().mapToInt(span -> span.oldLength() + span.newLength()).sum();
  }

  private static int[] applied(int[] old, int[] next, List<Span> spans) {
    IntStream.Builder result = IntStream.builder();
    int at = 0;
    for (Span span : spans) {
      Arrays.stream(old, at, span.oldStart()).forEach(result);
      Arrays.stream(next, span.newStart(), span.newEnd()).forEach(result);
      at = span.oldEnd();
    }
    Arrays.stream(old, at, old.length).forEach(result);
    return result.build().toArray();
  }

  private static int longestCommon(int[] old, int[] next) {
    int[][] best = new int[old.length + 1][next.length + 1];
    for (int i = 0; i < old.length; i++) {
      for (int j = 0; j < next.length; j++) {
        best[i + 1][j + 1] =
            old[i] == next[j] ? best[i][j] + 1 : Math.max(best[i][j + 1], best[i + 1][j]);
      }
    }
    return best[old.length][next.length];
  }
}
