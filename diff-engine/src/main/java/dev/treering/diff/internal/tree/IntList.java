package dev.treering.diff.internal.tree;

import java.util.Arrays;

/** A growing list, or stack, of unboxed ints. */
public final class IntList {
  private int[] items = new int[8];
  private int size;

  /** Appends an item. */
  public void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, size * 2);
    }
    items[size++] = item;
  }

  /** Returns the item at an index below {@link #size}. */
  public int get(int index) {
    return items[index];
  }

  /** Replaces the item at an index below {@link #size}. */
  public void set(int index, int item) {
    items[index] = item;
  }

  /** Removes the last item and returns it. */
  public int pop() {
    return items[--size];
  }

  /** Returns the last item. */
  public int last() {
    return items[size - 1];
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  /** Removes every item. */
  public void clear() {
    size = 0;
  }

  /** Returns a copy of the items. */
  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
