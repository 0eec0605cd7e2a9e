package dev.treering.store.internal.documents;

/** The kinds of content that a version can have stored. The order is part of the pack format. */
enum Part {
  /** A {@link Whole}'s bytes. */
  BYTES('w'),
  /** A {@link Whole}'s XID-map. */
  XIDS('x'),
  /** The delta of a version on the trunk. These lie in a row, so one scan replays them. */
  TRUNK_DELTA('d'),
  /** The delta of a version off the trunk. */
  BRANCH_DELTA('b');

  private final char tag;

  Part(char tag) {
    this.tag = tag;
  }

  char tag() {
    return tag;
  }
}
