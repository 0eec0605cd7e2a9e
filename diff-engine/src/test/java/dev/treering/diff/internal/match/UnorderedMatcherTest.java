package dev.treering.diff.internal.match;

import static dev.treering.diff.internal.match.SmallTrees.changes;
import static dev.treering.diff.internal.match.SmallTrees.types;
import static org.assertj.core.api.Assertions.assertThat;

import dev.treering.diff.Algorithm;
import dev.treering.diff.Rule;
import dev.treering.diff.internal.tree.Tree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class UnorderedMatcherTest {
  private static final Rule UNORDERED = Rule.NONE.withAlgorithm(Algorithm.UNORDERED);
  private static final String POTTER = "Harry Potter und der Stein der Weisen";
  private static final String SAWYER = "Die Abenteuer von Tom Sawyer";

  /** Figures 1.1 and 1.2 of Wehling's account of X-Diff. */
  @Test
  void theAuctionChangesItsBidsAndNotItsBooks() {
    String old =
        "<Buecher>"
            + book(POTTER, "J.K.Rowling", "Mike", 36, "8.50", "Stefan")
            + book(SAWYER, "Mark Twain", "Christian", 4, "3.50", "Tim")
            + "</Buecher>";
    String next =
        "<Buecher>"
            + book(SAWYER, "Mark Twain", "Christian", 2, "4.50", "Tim")
            + book(POTTER, "J.K.Rowling", "Mike", 34, "10.00", "Mark")
            + "</Buecher>";
    assertThat(changes(old, next, UNORDERED))
        .map(change -> change.type().label() + " " + change.oldValue() + " > " + change.newValue())
        .containsExactlyInAnyOrder(
            "update 36 Std. > 34 Std.",
            "update 8.50€ > 10.00€",
            "update Stefan > Mark",
            "update 4 Std. > 2 Std.",
            "update 3.50€ > 4.50€");
    assertThat(types(old, next, Rule.NONE)).contains("move");
  }

  @Test
  void aNameUnderAnotherParentIsAnotherNode() {
    String old = "<Buch><Verkaeuffer><Name>Mike Meier</Name></Verkaeuffer><Bieter/></Buch>";
    String next = "<Buch><Verkaeuffer/><Bieter><Name>Mike Meier</Name></Bieter></Buch>";
    assertThat(types(old, next, UNORDERED)).containsExactlyInAnyOrder("delete", "insert");
  }

  @Test
  void equalsABruteForceSearch() {
    SmallTrees.assertMinimal(
        UNORDERED,
        (old, next, newOf) -> {
          int cost = 0;
          for (int node = 1; node < old.size(); node++) {
            int partner = newOf[node];
            if (partner != Tree.NONE) {
              if (old.label(node) != next.label(partner)
                  || newOf[old.parent(node)] != next.parent(partner)) {
                return Double.POSITIVE_INFINITY;
              }
              cost += SmallTrees.relabelling(old, node, next, partner);
            }
          }
          return cost
              + SmallTrees.removal(old, 0, newOf, Integer.MAX_VALUE)
              + SmallTrees.removal(next, 0, SmallTrees.inverse(newOf, next), Integer.MAX_VALUE);
        });
  }

  @Test
  void shuffledRecordsAreFoundWithinAndPastTheBudget() {
    String old = records(new Random(1), "old");
    String next = records(new Random(2), "new");
    Rule poor = UNORDERED.withOption("budget", "1000");
    assertThat(SmallTrees.match(old, next, UNORDERED).warnings()).isEmpty();
    assertThat(SmallTrees.match(old, next, poor).warnings())
        .singleElement()
        .asString()
        .contains("1000");
    assertThat(types(old, next, UNORDERED)).hasSize(200).containsOnly("update");
    assertThat(types(old, next, poor)).hasSize(200).containsOnly("update");
  }

  private static String records(Random random, String state) {
    List<String> records = new ArrayList<>();
    for (int i = 0; i < 2000; i++) {
      List<String> fields =
          new ArrayList<>(
              List.of("<id>" + i + "</id>", "<s>" + (i % 10 == 0 ? state : "-") + "</s>"));
      Collections.shuffle(fields, random);
      records.add("<rec>" + String.join("", fields) + "</rec>");
    }
    Collections.shuffle(records, random);
    return "<all>" + String.join("", records) + "</all>";
  }

  private static String book(
      String title, String author, String seller, int hours, String bid, String bidder) {
    return ("<Buch><Title>%s</Title><Autor>%s</Autor><Verkaeuffer><Name>%s</Name></Verkaeuffer>"
            + "<akt_Gebot Restzeit='%s Std.'>%s€</akt_Gebot><Bieter><Name>%s</Name></Bieter></Buch>")
        .formatted(title, author, seller, hours, bid, bidder);
  }
}
