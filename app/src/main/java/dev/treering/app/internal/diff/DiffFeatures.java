package dev.treering.app.internal.diff;

import java.util.List;

/** The commands that work on files, with no warehouse. */
public final class DiffFeatures {
  private DiffFeatures() {}

  public static List<Class<?>> commands() {
    return List.of(DiffCommand.class, PatchCommand.class, MergeCommand.class);
  }
}
