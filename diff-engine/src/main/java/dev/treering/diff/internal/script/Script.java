package dev.treering.diff.internal.script;

import dev.treering.diff.internal.tree.ByteSink;
import dev.treering.diff.internal.tree.ByteSource;

/**
 * A completed edit: the same runs as a patch in each direction.
 *
 * @param <T> the sequence
 * @param forward from old to new; its literals are what was inserted
 * @param backward from new to old; its literals are what was deleted
 */
public record Script<T>(Patch<T> forward, Patch<T> backward) {
  /** Completes runs with what they leave out of the two sequences. */
  public static <T> Script<T> between(Material<T> material, Runs runs, T old, T next) {
    return new Script<>(
        Patch.giving(material, runs, next), Patch.giving(material, runs.invert(), old));
  }

  /** Returns the script from new to old. */
  public Script<T> invert() {
    return new Script<>(backward, forward);
  }

  /** Returns the script that does this one and then the next. */
  public Script<T> then(Script<T> next) {
    return new Script<>(forward.then(next.forward), next.backward.then(backward));
  }

  /** Writes the runs, what was deleted, and what was inserted. */
  public void write(ByteSink out) {
    forward.runs().write(out);
    forward.material().write(backward.literals(), out);
    forward.material().write(forward.literals(), out);
  }

  /** Reads what {@link #write} wrote. */
  public static <T> Script<T> read(Material<T> material, ByteSource in) {
    Runs runs = Runs.read(in);
    Runs inverse = runs.invert();
    T deleted = material.read(in, inverse.literalLength());
    T inserted = material.read(in, runs.literalLength());
    return new Script<>(
        new Patch<>(material, runs, inserted), new Patch<>(material, inverse, deleted));
  }
}
