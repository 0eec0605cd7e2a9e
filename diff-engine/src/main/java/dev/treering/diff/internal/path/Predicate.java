package dev.treering.diff.internal.path;

/** What stands in a step's square brackets. */
public sealed interface Predicate permits Predicate.Position, Predicate.Last, Condition {
  /** The nth, from 1, of the siblings that pass the step's test and its earlier predicates. */
  record Position(int index) implements Predicate {}

  /** The last of the siblings that pass the step's test and its earlier predicates. */
  record Last() implements Predicate {}
}
