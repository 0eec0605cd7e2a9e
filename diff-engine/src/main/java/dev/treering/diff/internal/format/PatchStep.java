package dev.treering.diff.internal.format;

import dev.treering.diff.internal.tree.Name;
import java.util.List;

/** One step of a {@link PatchPlan}. Its selector is XPath, on the result of the steps before. */
sealed interface PatchStep {
  /** Where content goes, from the selected node. */
  enum Position {
    BEFORE,
    AFTER,
    FIRST_CHILD,
    LAST_CHILD
  }

  /** A node of the new version with the layout before it; with no node, layout alone. */
  record Piece(String layout, int newNode) {}

  record Add(String selector, Position position, List<Piece> content) implements PatchStep {}

  record Remove(String selector, boolean withSpaceBefore) implements PatchStep {}

  record Replace(String selector, int newNode) implements PatchStep {}

  record Rename(String selector, String name) implements PatchStep {}

  record SetAttribute(String selector, String value) implements PatchStep {}

  /** Adds an attribute, whose prefix is the plan's and may not yet be bound in the document. */
  record AddAttribute(String selector, Name name, String value, boolean bound)
      implements PatchStep {}
}
