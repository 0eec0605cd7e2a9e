package dev.treering.diff.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.treering.diff.BadDocumentException;
import dev.treering.diff.ReadOptions;
import dev.treering.diff.internal.tree.NodeKind;
import dev.treering.diff.internal.tree.Tree;
import dev.treering.testing.RandomDocuments;
import dev.treering.testing.Seeds;
import dev.treering.testing.SharedHistory;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Reading with the previous version gives what the full parse gives, refusals included. */
class FastPathTest {
  private static final List<String> DAMAGE =
      List.of(
          "<",
          ">",
          "&",
          "'",
          "\"",
          "text",
          " ",
          "<!--",
          "-->",
          "<![CDATA[",
          "]]>",
          "<a>",
          "</a>",
          "<a/>",
          " xmlns='urn:other'",
          " xmlns:pone='urn:other'",
          " xml:space='preserve'",
          "\u0001",
          "");

  @Test
  void agreesOnEditedDocuments() {
    Seeds.each(
        500,
        seed -> {
          RandomDocuments document = new RandomDocuments(seed);
          Tree previous = TreeReader.read(document.bytes(), ReadOptions.DEFAULT);
          for (int step = 1; step <= 4; step++) {
            previous = agree(document.edit(step).bytes(), previous);
          }
        });
  }

  @Test
  void agreesOnDocumentsDamagedAtAnyByte() {
    Seeds.each(
        300,
        seed -> {
          byte[] bytes = new RandomDocuments(seed).bytes();
          Tree previous = TreeReader.read(bytes, ReadOptions.DEFAULT);
          Random random = new Random(seed);
          for (int i = 0; i < 20; i++) {
            int at = random.nextInt(bytes.length);
            // Half the time at the end of a tag, where damage is most often still well-formed.
            while (i % 2 == 0 && at < bytes.length - 1 && bytes[at] != '>') {
              at++;
            }
            byte[] piece = DAMAGE.get(random.nextInt(DAMAGE.size())).getBytes(UTF_8);
            int resume = Math.min(bytes.length, at + (i % 3 == 0 ? random.nextInt(30) : 0));
            byte[] damaged = Arrays.copyOf(bytes, at + piece.length + bytes.length - resume);
            System.arraycopy(piece, 0, damaged, at, piece.length);
            System.arraycopy(bytes, resume, damaged, at + piece.length, bytes.length - resume);
            agree(damaged, previous);
          }
        });
  }

  @Test
  void agreesOnTheSharedHistories() {
    for (SharedHistory history : SharedHistory.all()) {
      Tree previous = TreeReader.read(history.bytes(0), ReadOptions.DEFAULT);
      for (int i = 1; i < history.files().size(); i++) {
        previous = agree(history.bytes(i), previous);
        assertThat(previous).as("%s", history.files().get(i)).isNotNull();
      }
    }
  }

  private static Tree agree(byte[] bytes, Tree previous) {
    Object full = outcome(bytes, null);
    Object fast = outcome(bytes, previous);
    if (!(full instanceof Tree expected && fast instanceof Tree actual)) {
      assertThat(fast).isEqualTo(full);
      return null;
    }
    assertThat(actual.reading()).isEqualTo(expected.reading());
    assertThat(Arrays.mismatch(facts(actual), facts(expected))).isEqualTo(-1);
    return actual;
  }

  private static Object outcome(byte[] bytes, Tree previous) {
    try {
      return TreeReader.read(bytes, ReadOptions.DEFAULT, previous);
    } catch (BadDocumentException e) {
      return e.getMessage();
    }
  }

  private static long[] facts(Tree tree) {
    long[] facts = new long[tree.size() * 9];
    for (int node = 0, at = 0; node < tree.size(); node++) {
      facts[at++] = tree.label(node);
      facts[at++] = tree.hash(node);
      facts[at++] = tree.weight(node);
      facts[at++] = tree.parent(node);
      facts[at++] = tree.depth(node);
      facts[at++] = tree.subtreeSize(node);
      facts[at++] = tree.start(node);
      facts[at++] = tree.end(node);
      facts[at++] = tree.kind(node) == NodeKind.ELEMENT ? tree.name(node).hashCode() : 0;
    }
    return facts;
  }
}
