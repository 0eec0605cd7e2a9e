package dev.treering.alerter.internal.index;

import java.util.NavigableSet;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.LongConsumer;

/** The amounts at which routes end, sorted, so that a number finds all that it has passed. */
final class Thresholds {
  private final NavigableSet<Threshold> sorted = new ConcurrentSkipListSet<>();

  /** An amount, under the state that says what it is an amount of. */
  record Threshold(long state, double amount) implements Comparable<Threshold> {
    Threshold {
      // Negative zero would sort below zero.
      amount += 0.0;
    }

    long end() {
      return States.next(state, Double.doubleToLongBits(amount));
    }

    @Override
    public int compareTo(Threshold other) {
      int byState = Long.compare(state, other.state);
      return byState != 0 ? byState : Double.compare(amount, other.amount);
    }
  }

  void add(Threshold threshold) {
    sorted.add(threshold);
  }

  void remove(Threshold threshold) {
    sorted.remove(threshold);
  }

  /** Passes on the end of each route under a state whose amount is in a closed range. */
  void between(long state, double least, double most, LongConsumer ends) {
    if (least <= most) {
      sorted
          .subSet(new Threshold(state, least), true, new Threshold(state, most), true)
          .forEach(passed -> ends.accept(passed.end()));
    }
  }
}
