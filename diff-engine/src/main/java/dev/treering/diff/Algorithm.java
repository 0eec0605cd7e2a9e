package dev.treering.diff;

import java.util.Locale;

/** How the nodes of two versions are matched. */
public enum Algorithm {
  /** XyDiff's bottom-up, lazy-down matching, with record identity. The default. */
  BULD,
  /** X-Diff, for data whose sibling order means nothing. */
  UNORDERED,
  /** FastMatch, which pairs leaves with close values. */
  FMES,
  /** The structure-preserving diff, which keeps as many relations as it can. */
  STRUCTURE,
  /** Zhang and Shasha's minimal edit distance, for small documents. */
  OPTIMAL;

  /** Returns the name used in JSON and on the command line. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
