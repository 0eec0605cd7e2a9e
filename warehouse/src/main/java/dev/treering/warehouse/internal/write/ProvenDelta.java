package dev.treering.warehouse.internal.write;

import dev.treering.diff.ChangeType;
import dev.treering.diff.DeltaException;
import dev.treering.diff.internal.delta.Diff;
import dev.treering.diff.internal.delta.Edit;
import dev.treering.diff.internal.delta.Replay;
import dev.treering.diff.internal.tree.Tree;
import dev.treering.store.internal.documents.ChangeCounts;
import java.util.Arrays;
import java.util.List;

/**
 * A delta in its stored form, which has been replayed once. It may soon be the only way to one of
 * its versions, so a fault in it must show now, while both versions are still at hand.
 */
public record ProvenDelta(byte[] binary, ChangeCounts counts) {
  /**
   * Writes a diff's delta and tries it.
   *
   * @throws DeltaException if it does not give the new version's bytes and XIDs
   */
  public static ProvenDelta of(Diff diff) {
    byte[] binary = diff.delta().toBinary();
    Tree old = diff.oldTree();
    Tree next = diff.newTree();
    Replay replay = new Replay(old.bytes(), old.xidMap());
    replay.forward(binary);
    if (!Arrays.equals(replay.bytes(), next.bytes()) || !replay.xids().equals(next.xidMap())) {
      throw new DeltaException("internal error: the delta does not give its version back");
    }
    List<Edit> listed = diff.listed();
    return new ProvenDelta(
        binary,
        new ChangeCounts(
            count(listed, ChangeType.INSERT),
            count(listed, ChangeType.DELETE),
            count(listed, ChangeType.UPDATE),
            count(listed, ChangeType.MOVE),
            count(listed, ChangeType.RENAME)));
  }

  private static int count(List<Edit> edits, ChangeType type) {
    int count = 0;
    for (Edit edit : edits) {
      count += edit.type() == type ? 1 : 0;
    }
    return count;
  }
}
