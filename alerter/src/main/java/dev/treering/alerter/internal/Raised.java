package dev.treering.alerter.internal;

import dev.treering.alerter.Alert;
import java.util.List;

/** The alerts that one version put in its batch. No reader sees them until they are settled. */
public final class Raised {
  /** What most versions raise. */
  public static final Raised NONE = new Raised(List.of(), () -> {});

  private final List<Alert> alerts;
  private final Runnable settle;

  Raised(List<Alert> alerts, Runnable settle) {
    this.alerts = alerts;
    this.settle = settle;
  }

  /** Returns the alerts, in order of their subscriptions' names. */
  public List<Alert> alerts() {
    return alerts;
  }

  /** Says that the batch is written, or has failed. Until then every later alert waits too. */
  public void settle() {
    settle.run();
  }
}
