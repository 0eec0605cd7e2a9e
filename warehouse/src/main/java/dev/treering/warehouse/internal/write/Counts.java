package dev.treering.warehouse.internal.write;

import dev.treering.diff.ChangeType;
import dev.treering.diff.internal.delta.Diff;
import dev.treering.diff.internal.delta.Edit;
import dev.treering.store.internal.documents.ChangeCounts;
import java.util.List;

/** Counts a diff's listed changes for the log. */
public final class Counts {
  private Counts() {}

  /** Returns the number of listed changes of each type. */
  public static ChangeCounts of(Diff diff) {
    List<Edit> listed = diff.listed();
    return new ChangeCounts(
        count(listed, ChangeType.INSERT),
        count(listed, ChangeType.DELETE),
        count(listed, ChangeType.UPDATE),
        count(listed, ChangeType.MOVE),
        count(listed, ChangeType.RENAME));
  }

  private static int count(List<Edit> edits, ChangeType type) {
    int count = 0;
    for (Edit edit : edits) {
      count += edit.type() == type ? 1 : 0;
    }
    return count;
  }
}
