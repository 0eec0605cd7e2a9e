package dev.treering.diff.internal.merge;

import dev.treering.diff.Merge.Side;
import dev.treering.diff.internal.merge.Region.Outcome;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Words have no identity, so moving them looks like a delete and an insert. The insert would then
 * bring back words that the other side deleted or edited, unless it is made a conflict.
 */
final class MovedWords {
  private final Sides<Flow> flows;

  /** Words that both sides took from their place, here or in another element. */
  private final Set<Long> contested = new HashSet<>();

  private MovedWords(Sides<Flow> flows) {
    this.flows = flows;
  }

  /** Returns the regions, with each one-sided change that brings such words back as a conflict. */
  static List<Region> guard(Sides<Flow> flows, String contestedText, List<Region> regions) {
    MovedWords moved = new MovedWords(flows);
    Flow.ofText(contestedText).tokens.forEach(token -> moved.contested.add(token.key()));
    regions.forEach(moved::collect);
    return moved.contested.isEmpty() ? regions : regions.stream().map(moved::check).toList();
  }

  private void collect(Region region) {
    Outcome outcome = region.outcome();
    if (outcome == Outcome.SAME || outcome == Outcome.CONFLICT) {
      Sides<Set<Long>> words = wordsIn(region);
      words.base().stream()
          .filter(word -> !words.ours().contains(word) && !words.theirs().contains(word))
          .forEach(contested::add);
    }
  }

  private Region check(Region region) {
    if (region.outcome() != Outcome.OURS && region.outcome() != Outcome.THEIRS) {
      return region;
    }
    Sides<Set<Long>> words = wordsIn(region);
    Set<Long> added =
        new HashSet<>(words.of(region.outcome() == Outcome.OURS ? Side.OURS : Side.THEIRS));
    added.removeAll(words.base());
    // One common word in a new sentence is chance.
    long returning = added.stream().filter(contested::contains).count();
    return returning > 0 && 2 * returning >= added.size()
        ? new Region(Outcome.CONFLICT, region.starts(), region.ends())
        : region;
  }

  private Sides<Set<Long>> wordsIn(Region region) {
    return region
        .tokens(flows)
        .map(
            tokens ->
                tokens.stream()
                    .filter(token -> token.child() == null && !token.isSpace())
                    .map(Token::key)
                    .collect(Collectors.toSet()));
  }
}
