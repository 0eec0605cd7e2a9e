package dev.treering.diff.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class WordDiffTest {
  private static final String[] PIECES = {
    "a", "bc", " ", " ", "\n", ".", "'", "1", "😀", "😁", "漢", "字", "é", "𝒜", "𝒞"
  };

  @Test
  void marksWholeWords() {
    assertThat(marked("the quick brown fox jumps", "the quiet brown fox leaps"))
        .isEqualTo("the [quick|quiet] brown fox [jumps|leaps]");
    assertThat(marked("one three", "one two three")).isEqualTo("one [|two ]three");
    assertThat(marked("same", "same")).isEqualTo("same");
  }

  @Test
  void neighbouringWordsAreOneRun() {
    assertThat(marked("so very old news", "so brand new news"))
        .isEqualTo("so [very old|brand new] news");
  }

  @Test
  void numbersAndContractionsAreWords() {
    assertThat(marked("costs $7.99 and isn't here", "costs $7.49 and isn'd here"))
        .isEqualTo("costs $[7.99|7.49] and [isn't|isn'd] here");
  }

  @Test
  void rewrappingMarksOnlyTheSpaces() {
    assertThat(marked("one two\nthree four", "one\ntwo three four"))
        .isEqualTo("one[ |\n]two[\n| ]three four");
  }

  @Test
  void ideographsAreComparedSingly() {
    assertThat(marked("今日は晴れです", "明日は晴れでした")).isEqualTo("[今|明]日は晴れで[す|した]");
  }

  @Test
  void spansRebuildTheNewTextAndKeepCharactersWhole() {
    for (int seed = 0; seed < 3000; seed++) {
      Random random = new Random(seed);
      String old = text(random);
      String next = text(random);
      String marked = marked(old, next);
      assertThat(marked.replaceAll("\\[[^|]*\\||]", "")).as("seed %d", seed).isEqualTo(next);
      assertThat(new String(marked.getBytes(UTF_8), UTF_8)).as("seed %d", seed).isEqualTo(marked);
    }
  }

  private static String text(Random random) {
    return random
        .ints(random.nextInt(random.nextBoolean() ? 6 : 120), 0, PIECES.length)
        .mapToObj(i -> PIECES[i])
        .collect(Collectors.joining());
  }

  private static String marked(String old, String next) {
    StringBuilder out = new StringBuilder();
    int at = 0;
    for (Span span : WordDiff.spans(old, next)) {
      out.append(old, at, span.oldStart()).append('[');
      out.append(old, span.oldStart(), span.oldEnd()).append('|');
      out.append(next, span.newStart(), span.newEnd()).append(']');
      at = span.oldEnd();
    }
    return out.append(old, at, old.length()).toString();
  }
}
