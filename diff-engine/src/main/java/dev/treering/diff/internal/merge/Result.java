package dev.treering.diff.internal.merge;

import dev.treering.diff.Conflict;
import dev.treering.diff.Merge;
import java.util.List;

/** A finished merge. */
final class Result implements Merge {
  private final List<Conflict> conflicts;
  private final Sides<byte[]> documents;

  /** Takes the marked document in the base's place, and the two settled ones. */
  Result(List<Conflict> conflicts, Sides<byte[]> documents) {
    this.conflicts = List.copyOf(conflicts);
    this.documents = documents;
  }

  static Result clean(byte[] document) {
    return new Result(List.of(), new Sides<>(document, document, document));
  }

  @Override
  public List<Conflict> conflicts() {
    return conflicts;
  }

  @Override
  public byte[] bytes() {
    return documents.base().clone();
  }

  @Override
  public byte[] settled(Side side) {
    return documents.of(side).clone();
  }
}
