package dev.treering.diff.internal.script;

import java.util.ArrayList;
import java.util.List;

/**
 * A sequence and the patches still to be applied to it. They are composed like the digits of a
 * binary counter, so k patches cost O(k log k) in their own size, and the sequence is copied once.
 *
 * @param <T> the sequence
 */
public final class PatchChain<T> {
  private final List<Patch<T>> digits = new ArrayList<>();
  private T base;
  private int count;

  /** Starts from a sequence. */
  public PatchChain(T base) {
    this.base = base;
  }

  /** Adds the next patch. */
  public void add(Patch<T> patch) {
    Patch<T> carry = patch;
    for (int bits = count++; (bits & 1) == 1; bits >>= 1) {
      carry = digits.remove(digits.size() - 1).then(carry);
    }
    digits.add(carry);
  }

  /** Returns the sequence after all the patches so far. */
  public T result() {
    if (!digits.isEmpty()) {
      Patch<T> all = digits.remove(digits.size() - 1);
      while (!digits.isEmpty()) {
        all = digits.remove(digits.size() - 1).then(all);
      }
      count = 0;
      base = all.apply(base);
    }
    return base;
  }
}
