package dev.treering.diff.internal.script;

import dev.treering.diff.internal.tree.ByteSource;

/**
 * One direction of a {@link Script}: how to make the new sequence from the old.
 *
 * @param <T> the sequence
 * @param runs what is copied from the old sequence
 * @param literals all that is not, end to end
 */
public record Patch<T>(Material<T> material, Runs runs, T literals) {
  /** Checks that the literals fill the gaps between the runs. */
  public Patch {
    if (material.length(literals) != runs.literalLength()) {
      throw ByteSource.damaged("its ranges and its content differ in length");
    }
  }

  /** Takes the literals out of the sequence that the patch is to give. */
  static <T> Patch<T> giving(Material<T> material, Runs runs, T result) {
    Material.Joiner<T> literals = material.joiner(runs.literalLength());
    for (int run = 0; run < runs.count(); run++) {
      literals.add(result, runs.literalStart(run), runs.newStart(run));
    }
    return new Patch<>(material, runs, literals.build());
  }

  /** Returns the new sequence. */
  public T apply(T old) {
    int tail = material.length(old) - runs.oldTail();
    if (tail < 0 || runs.newTail() + tail < 0) {
      throw ByteSource.damaged("it reaches past the end of what it changes");
    }
    Material.Joiner<T> result = material.joiner(runs.newTail() + tail);
    runs.visit(
        0,
        runs.newTail() + tail,
        new Runs.Pieces() {
          @Override
          public void shared(int from, int to) {
            result.add(old, from, to);
          }

          @Override
          public void literal(int from, int to) {
            result.add(literals, from, to);
          }
        });
    return result.build();
  }

  /** Returns whether the patch turns one sequence into another, comparing them in place. */
  public boolean turns(T old, T next) {
    int tail = material.length(old) - runs.oldTail();
    if (tail < 0 || runs.newTail() + tail != material.length(next)) {
      return false;
    }
    for (int run = 0, offset = 0; run < runs.count(); run++) {
      int gap = runs.newStart(run) - runs.literalStart(run);
      int length = run == runs.count() - 1 ? tail : runs.length(run);
      if (!material.agree(literals, offset, next, runs.literalStart(run), gap)
          || !material.agree(old, runs.oldStart(run), next, runs.newStart(run), length)) {
        return false;
      }
      offset += gap;
    }
    return true;
  }

  /** Returns the patch that does this one and then the next. */
  public Patch<T> then(Patch<T> next) {
    int middleTail = Math.max(runs.newTail(), next.runs.oldTail());
    int oldTail = runs.oldTail() + (middleTail - runs.newTail());
    int newTail = next.runs.newTail() + (middleTail - next.runs.oldTail());
    if (oldTail < 0 || newTail < 0) {
      throw ByteSource.damaged("a position is out of range");
    }
    Composite composite = new Composite();
    next.runs.visit(
        0,
        newTail,
        new Runs.Pieces() {
          @Override
          public void shared(int from, int to) {
            runs.visit(from, to, composite);
          }

          @Override
          public void literal(int from, int to) {
            composite.add(next.literals, from, to);
          }
        });
    return new Patch<>(material, composite.shared.finish(oldTail, newTail), composite.rest.build());
  }

  /** Gathers the pieces of the final sequence, as this patch explains the middle one. */
  private final class Composite implements Runs.Pieces {
    private final Runs.Builder shared = new Runs.Builder();
    private final Material.Joiner<T> rest = material.joiner(material.length(literals));
    private int position;

    @Override
    public void shared(int from, int to) {
      shared.add(from, position, to - from);
      position += to - from;
    }

    @Override
    public void literal(int from, int to) {
      add(literals, from, to);
    }

    void add(T source, int from, int to) {
      rest.add(source, from, to);
      position += to - from;
    }
  }
}
