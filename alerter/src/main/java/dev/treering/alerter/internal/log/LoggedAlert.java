package dev.treering.alerter.internal.log;

import dev.treering.alerter.Alert;

/** An alert as it was stored. */
public final class LoggedAlert {
  private final long position;
  private final byte[] json;

  LoggedAlert(long position, byte[] json) {
    this.position = position;
    this.json = json;
  }

  /** Returns its place in the log. Positions ascend, with gaps. */
  public long position() {
    return position;
  }

  /** Returns its JSON, which the caller must not change. */
  public byte[] json() {
    return json;
  }

  /** Parses the alert. */
  public Alert alert() {
    return AlertJson.read(json);
  }
}
