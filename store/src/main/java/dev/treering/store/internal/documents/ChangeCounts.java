package dev.treering.store.internal.documents;

/** How many listed changes of each type lead to a version from its base. */
public record ChangeCounts(int inserts, int deletes, int updates, int moves, int renames) {
  /** The counts of a first version, a gone page, or a version with only quiet changes. */
  public static final ChangeCounts NONE = new ChangeCounts(0, 0, 0, 0, 0);

  /** Returns the number of changes of all types. */
  public int total() {
    return inserts + deletes + updates + moves + renames;
  }
}
