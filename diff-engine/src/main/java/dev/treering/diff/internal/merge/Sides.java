package dev.treering.diff.internal.merge;

import dev.treering.diff.Merge.Side;
import java.util.Objects;
import java.util.function.Function;

/** Something as each of the three versions has it. */
record Sides<T>(T base, T ours, T theirs) {
  static Side other(Side side) {
    return side == Side.OURS ? Side.THEIRS : Side.OURS;
  }

  T of(Side side) {
    return side == Side.OURS ? ours : theirs;
  }

  <R> Sides<R> map(Function<T, R> function) {
    return new Sides<>(function.apply(base), function.apply(ours), function.apply(theirs));
  }

  /** Tells whether both sides changed it, each in its own way. */
  boolean clash() {
    return !Objects.equals(ours, base)
        && !Objects.equals(theirs, base)
        && !Objects.equals(ours, theirs);
  }

  /** Returns the changed one; in a clash, ours. */
  T merged() {
    return merged(Side.OURS);
  }

  T merged(Side favoured) {
    return Objects.equals(of(favoured), base) ? of(other(favoured)) : of(favoured);
  }
}
