package dev.treering.alerter.internal;

import dev.treering.alerter.Subscription;
import dev.treering.alerter.internal.delivery.Courier;
import dev.treering.alerter.internal.delivery.DeliverySettings;
import dev.treering.alerter.internal.log.AlertLog;
import dev.treering.alerter.internal.log.Channel;
import dev.treering.alerter.internal.log.Lane;
import dev.treering.alerter.internal.log.LoggedAlert;
import dev.treering.alerter.internal.log.Outbox;
import dev.treering.alerter.internal.log.Statuses;
import dev.treering.diff.TreeringException;
import dev.treering.store.internal.kv.Batch;
import dev.treering.store.internal.kv.KeyValueStore;
import java.time.Clock;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The outbox as an operator sees it. Alerts wait in it until a server starts the courier. */
public final class Deliveries {
  private static final int PAGE = 1000;

  private final KeyValueStore store;
  private final AlertLog log;
  private final Outbox outbox;
  private final Statuses statuses;
  private final Clock clock;
  private volatile @Nullable Courier courier;

  /** How one of a subscription's channels stands. */
  public record Status(Channel channel, long pending, Statuses.Attempts attempts) {}

  Deliveries(KeyValueStore store, AlertLog log, Clock clock) {
    this.store = store;
    this.log = log;
    this.clock = clock;
    outbox = new Outbox(store);
    statuses = new Statuses(store);
  }

  /** Starts sending, on threads of its own. */
  public synchronized void start(DeliverySettings settings) {
    stop();
    Courier started = new Courier(store, log, settings, clock);
    courier = started;
    outbox.lanes().forEach(started::wake);
  }

  /** Stops sending. A message that was under way may be sent again later. */
  public synchronized void stop() {
    Courier running = courier;
    courier = null;
    if (running != null) {
      running.close();
    }
  }

  /** Returns how each of a subscription's channels stands. */
  public List<Status> status(Subscription subscription) {
    return Channel.of(subscription).stream()
        .map(channel -> new Lane(subscription.name(), channel))
        .map(lane -> new Status(lane.channel(), outbox.size(lane), statuses.attempts(lane)))
        .toList();
  }

  /** Counts the alerts still to be sent, once for each channel. */
  public long pending() {
    return outbox.size();
  }

  /**
   * Makes a subscription's queues hold its alerts after a position, sent before or not, and none
   * from before it. Returns how many that is.
   */
  public long resend(Subscription subscription, long after) {
    String name = subscription.name();
    List<Lane> lanes = Channel.of(subscription).stream().map(c -> new Lane(name, c)).toList();
    if (lanes.isEmpty()) {
      throw new TreeringException("'" + name + "' has no webhook or mail address to send to");
    }
    Batch batch = new Batch();
    lanes.forEach(lane -> outbox.clear(batch, lane, after));
    long count = 0;
    List<LoggedAlert> page = log.after(name, after, PAGE);
    while (!page.isEmpty()) {
      for (LoggedAlert alert : page) {
        lanes.forEach(lane -> outbox.put(batch, lane, alert.position(), clock.instant()));
      }
      count += page.size();
      page = log.after(name, page.get(page.size() - 1).position(), PAGE);
    }
    store.write(batch);
    store.sync();
    retryNow(name);
    return count;
  }

  /** Cuts short the back-off of a subscription's channels. */
  public void retryNow(String subscription) {
    Courier running = courier;
    if (running != null) {
      for (Channel channel : Channel.values()) {
        running.restart(new Lane(subscription, channel));
      }
    }
  }

  void wake(Lane lane) {
    Courier running = courier;
    if (running != null) {
      running.wake(lane);
    }
  }
}
