package dev.treering.alerter.internal.where;

import dev.treering.diff.TreeringException;

/** The steps that one subscription's {@code where} may take over one version. */
public final class Budget {
  private static final long BASE_STEPS = 1_000_000;
  private static final long STEPS_PER_BYTE = 4;
  private static final long COMPILING_STEPS = 2_000;

  /** Saxon gives an expression no way to carry state of ours, so it goes with the thread. */
  private static final ThreadLocal<Budget> RUNNING = new ThreadLocal<>();

  private final long allowed;
  private long spent;

  private Budget(long allowed) {
    this.allowed = allowed;
  }

  /** Returns a budget in which a larger document can be read a few times over. */
  public static Budget forDocument(int bytes) {
    return new Budget(BASE_STEPS + STEPS_PER_BYTE * bytes);
  }

  static Budget forCompiling() {
    return new Budget(COMPILING_STEPS);
  }

  /** Tells whether the budget has run out. */
  public boolean isSpent() {
    return spent > allowed;
  }

  void enter() {
    RUNNING.set(this);
  }

  static void leave() {
    RUNNING.remove();
  }

  /** Charges the budget that this thread has entered. */
  static void charge(long steps) {
    Budget budget = RUNNING.get();
    budget.spent += Math.min(steps, budget.allowed + 1);
    if (budget.isSpent()) {
      throw budget.overrun();
    }
  }

  TreeringException overrun() {
    return new TreeringException("it took more than its " + allowed + " steps");
  }
}
