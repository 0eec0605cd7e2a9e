package dev.treering.diff.internal.merge;

import java.util.List;

/**
 * A stretch of three token lists that is merged one way.
 *
 * @param starts where it starts in each list
 * @param ends where it ends
 */
record Region(Outcome outcome, Sides<Integer> starts, Sides<Integer> ends) {
  enum Outcome {
    /** Neither side changed it. */
    KEPT,
    OURS,
    THEIRS,
    /** Both sides changed it alike. */
    SAME,

    CONFLICT
  }

  Sides<List<Token>> tokens(Sides<Flow> flows) {
    return new Sides<>(
        flows.base().tokens.subList(starts.base(), ends.base()),
        flows.ours().tokens.subList(starts.ours(), ends.ours()),
        flows.theirs().tokens.subList(starts.theirs(), ends.theirs()));
  }
}
