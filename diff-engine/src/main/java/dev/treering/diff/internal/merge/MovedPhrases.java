package dev.treering.diff.internal.merge;

import dev.treering.diff.Merge.Side;
import dev.treering.diff.internal.tree.Tree;
import dev.treering.diff.internal.tree.XmlText;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/**
 * Finds the parts of a text that one side moved to another element and the other side deleted. Both
 * sides took them from their place, so nothing there shows a conflict; {@link MovedWords} makes one
 * where they arrive.
 */
final class MovedPhrases {
  /** A phrase is one word or this many, so that a run of common words can be told too. */
  private static final int RUN = 3;

  private final Sides<Set<String>> contested;

  MovedPhrases(Sides<Lineage> lineages) {
    contested =
        new Sides<>(Set.of(), contested(lineages, Side.OURS), contested(lineages, Side.THEIRS));
  }

  /** Returns the contested phrases that a side brought into an element, spelled. */
  String broughtInto(Sides<Occurrence> element) {
    StringJoiner text = new StringJoiner(" ");
    for (Side side : Side.values()) {
      if (!contested.of(side).isEmpty()) {
        Set<String> brought = phrases(element.of(side));
        brought.retainAll(contested.of(side));
        brought.removeAll(phrases(element.base()));
        brought.forEach(text::add);
      }
    }
    return text.toString();
  }

  /** The phrases that a side cut out of a text that it kept, and that the other has nowhere. */
  private static Set<String> contested(Sides<Lineage> lineages, Side side) {
    Lineage mover = lineages.of(side);
    Tree base = lineages.base().tree;
    Set<String> cut = new HashSet<>();
    for (int node = 1; node < base.size(); node++) {
      Occurrence kept = new Occurrence(mover, mover.fromBase(node));
      if (kept.exists() && kept.hash() != base.hash(node)) {
        Set<String> before = phrases(new Occurrence(lineages.base(), node));
        if (before.removeAll(phrases(kept))) {
          cut.addAll(before);
        }
      }
    }
    Lineage other = lineages.of(Sides.other(side));
    for (int node = 1; node < other.tree.size() && !cut.isEmpty(); node++) {
      phrases(new Occurrence(other, node)).forEach(cut::remove);
    }
    return cut;
  }

  private static Set<String> phrases(Occurrence element) {
    List<String> words =
        Flow.ofText(XmlText.escape(element.ownText())).tokens.stream()
            .filter(token -> !token.isSpace())
            .map(Token::spelling)
            .toList();
    Set<String> phrases = new HashSet<>(words);
    for (int end = RUN; end <= words.size(); end++) {
      phrases.add(String.join(" ", words.subList(end - RUN, end)));
    }
    return phrases;
  }
}
