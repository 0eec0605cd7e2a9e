package dev.treering.app.internal.alerts;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.treering.alerter.internal.log.AlertLog;
import dev.treering.alerter.internal.log.LoggedAlert;
import dev.treering.app.internal.api.Response;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An answer that follows the log until its caller goes or the server stops. */
final class AlertStream {
  static final String EVENTS = "text/event-stream";

  /** Only a write shows that a caller has gone, and proxies drop a connection that is silent. */
  private static final Duration HEARTBEAT = Duration.ofSeconds(5);

  private static final int PAGE = 500;

  private final AlertLog log;
  private final @Nullable String subscription;
  private final long start;

  @FunctionalInterface
  private interface Sink {
    void add(LoggedAlert alert) throws IOException;
  }

  AlertStream(AlertLog log, @Nullable String subscription, long start) {
    this.log = log;
    this.subscription = subscription;
    this.start = start;
  }

  Response asRows() {
    return Response.rows(rows -> follow(alert -> rows.add(AlertRoutes.row(alert)), rows::flush));
  }

  Response asEvents() {
    return Response.stream(EVENTS, out -> follow(alert -> event(alert, out), () -> beat(out)))
        .withHeader("X-Accel-Buffering", "no");
  }

  private static void event(LoggedAlert alert, OutputStream out) throws IOException {
    out.write(("id: " + alert.alert().id() + "\ndata: ").getBytes(UTF_8));
    out.write(alert.json());
    out.write("\n\n".getBytes(UTF_8));
  }

  private static void beat(OutputStream out) throws IOException {
    out.write(":\n\n".getBytes(UTF_8));
    out.flush();
  }

  private void follow(Sink sink, Flushable caller) throws IOException {
    long position = start;
    long beat = System.nanoTime();
    try {
      while (true) {
        long end = log.end();
        List<LoggedAlert> page = log.after(subscription, position, PAGE);
        for (LoggedAlert alert : page) {
          sink.add(alert);
          position = alert.position();
        }
        if (!page.isEmpty() || System.nanoTime() - beat >= 0) {
          caller.flush();
          beat = System.nanoTime() + HEARTBEAT.toNanos();
        }
        if (page.isEmpty()) {
          position = Math.max(position, end);
          log.await(position, Duration.ofNanos(beat - System.nanoTime()));
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
