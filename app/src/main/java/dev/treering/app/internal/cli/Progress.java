package dev.treering.app.internal.cli;

import java.io.PrintStream;
import java.time.Clock;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A one-line progress bar, which appears only if the work lasts and leaves no trace. */
public final class Progress implements AutoCloseable {
  static final String ERASE = "\r\u001b[K";

  private static final int WIDTH = 24;
  private static final long REDRAW_MILLIS = 200;

  private final @Nullable PrintStream terminal;
  private final Clock clock;
  private final String label;
  private final long total;
  private long done;
  private long drawnAt;

  Progress(@Nullable PrintStream terminal, Clock clock, String label, long total) {
    this.terminal = terminal;
    this.clock = clock;
    this.label = SafeText.line(label, 24);
    this.total = total;
    this.drawnAt = clock.millis();
  }

  /** Counts more work as done. Any thread may call it. */
  public synchronized void advance(long amount) {
    done += amount;
    if (terminal != null && clock.millis() - drawnAt >= REDRAW_MILLIS) {
      drawnAt = clock.millis();
      terminal.print(ERASE + label + " " + state());
      terminal.flush();
    }
  }

  private String state() {
    if (total <= 0) {
      return String.format(Locale.ROOT, "%,d", done);
    }
    int filled = (int) (WIDTH * Math.min(done, total) / total);
    return String.format(
        Locale.ROOT,
        "%s%s %,d of %,d",
        "█".repeat(filled),
        "░".repeat(WIDTH - filled),
        done,
        total);
  }

  @Override
  public synchronized void close() {
    if (terminal != null) {
      terminal.print(ERASE);
      terminal.flush();
    }
  }
}
