package dev.treering.alerter.internal.index;

import java.util.Arrays;

/** The few states that are active at one node, each once. */
final class StateList {
  private static final long[] NONE = {};

  private long[] states = NONE;
  private int size;

  void add(long state) {
    for (int i = 0; i < size; i++) {
      if (states[i] == state) {
        return;
      }
    }
    if (size == states.length) {
      states = Arrays.copyOf(states, Math.max(4, size * 2));
    }
    states[size++] = state;
  }

  int size() {
    return size;
  }

  long get(int index) {
    return states[index];
  }

  StateList copy() {
    StateList copy = new StateList();
    copy.states = Arrays.copyOf(states, size);
    copy.size = size;
    return copy;
  }
}
