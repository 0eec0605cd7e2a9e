package dev.treering.warehouse.internal.write;

import dev.treering.diff.ChangeType;
import dev.treering.diff.DeltaException;
import dev.treering.diff.internal.delta.Diff;
import dev.treering.diff.internal.delta.Edit;
import dev.treering.diff.internal.delta.form.BinaryForm;
import dev.treering.store.internal.documents.ChangeCounts;
import java.util.List;

/**
 * A delta in its stored form, which has been read back and tried. It may soon be the only way to
 * one of its versions, so a fault in it must show now, while both versions are still at hand.
 */
public record ProvenDelta(byte[] binary, ChangeCounts counts) {
  /**
   * Writes a diff's delta and tries it.
   *
   * @throws DeltaException if it does not give the new version's bytes and XIDs
   */
  public static ProvenDelta of(Diff diff) {
    byte[] binary = diff.delta().toBinary();
    if (!BinaryForm.readScripts(binary).joins(diff.oldTree(), diff.newTree())) {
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
