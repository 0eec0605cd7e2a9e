package dev.treering.diff.internal.format;

import dev.treering.diff.ChangeType;
import dev.treering.diff.internal.delta.Diff;
import dev.treering.diff.internal.delta.Edit;
import java.util.EnumMap;
import java.util.Map;
import java.util.StringJoiner;

/** Counts in words. */
public final class Tally {
  private Tally() {}

  /** Returns, for example, "1 insert, 2 updates". */
  public static String of(Diff diff) {
    Map<ChangeType, Integer> counts = new EnumMap<>(ChangeType.class);
    for (Edit edit : diff.listed()) {
      counts.merge(edit.type(), 1, Integer::sum);
    }
    StringJoiner words = new StringJoiner(", ").setEmptyValue("No changes");
    for (Map.Entry<ChangeType, Integer> count : counts.entrySet()) {
      words.add(of(count.getValue(), count.getKey().label()));
    }
    return words.toString();
  }

  /** Returns a count with its noun, made plural if need be. */
  public static String of(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
