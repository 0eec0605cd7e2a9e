package dev.treering.diff;

import java.util.List;

/** What differs between two versions of a document. Not for implementing, nor for many threads. */
public interface Comparison {
  /** Returns the changes of meaning, in document order. Quiet changes are left out. */
  List<Change> changes();

  /** Returns the delta, which holds all that exactness needs, quiet changes too. */
  Delta delta();

  /** Returns what the matcher wants known, such as a budget that ran out. */
  List<String> warnings();
}
