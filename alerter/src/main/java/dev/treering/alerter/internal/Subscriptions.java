package dev.treering.alerter.internal;

import dev.treering.alerter.Setting;
import dev.treering.alerter.Subscription;
import dev.treering.alerter.internal.delivery.WebhookSecret;
import dev.treering.alerter.internal.index.SubscriptionIndex;
import dev.treering.alerter.internal.log.Channel;
import dev.treering.alerter.internal.log.Lane;
import dev.treering.alerter.internal.log.Outbox;
import dev.treering.alerter.internal.log.Statuses;
import dev.treering.alerter.internal.log.SubscriptionBytes;
import dev.treering.alerter.internal.log.SubscriptionTable;
import dev.treering.diff.TreeringException;
import dev.treering.store.internal.kv.Batch;
import dev.treering.store.internal.kv.DamagedStoreException;
import dev.treering.store.internal.kv.KeyValueStore;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Keeps the stored subscriptions and their index in step. Matching never waits for a change. */
public final class Subscriptions {
  private final KeyValueStore store;
  private final SubscriptionTable table;
  private final Statuses statuses;
  private final Outbox outbox;
  private final Deliveries deliveries;
  private volatile @Nullable SubscriptionIndex index;

  Subscriptions(KeyValueStore store, Deliveries deliveries) {
    this.store = store;
    this.deliveries = deliveries;
    table = new SubscriptionTable(store);
    statuses = new Statuses(store);
    outbox = new Outbox(store);
  }

  /**
   * Adds a subscription, or replaces the one of its name, and returns it as it was stored. It
   * applies to every version that arrives from then on.
   *
   * @throws TreeringException if it is bad
   */
  public Subscription put(Subscription subscription) {
    return putAll(List.of(subscription)).get(0);
  }

  /** As {@link #put}, with one wait for the disk. If one is bad, none is stored. */
  public List<Subscription> putAll(Collection<Subscription> subscriptions) {
    subscriptions.forEach(SubscriptionCheck::check);
    List<Subscription> stored = new ArrayList<>();
    for (Subscription subscription : subscriptions) {
      stored.add(write(subscription));
    }
    store.sync();
    return stored;
  }

  /** Removes a subscription and its unsent messages, and tells whether there was one. */
  public boolean remove(String name) {
    synchronized (this) {
      byte[] old = table.stored(name);
      if (old == null) {
        return false;
      }
      Batch batch = new Batch();
      table.remove(batch, name);
      statuses.clear(batch, name);
      for (Channel channel : Channel.values()) {
        outbox.clear(batch, new Lane(name, channel), Long.MAX_VALUE);
      }
      store.write(batch);
      unindex(old);
    }
    store.sync();
    return true;
  }

  /** Returns a subscription, or null. */
  public @Nullable Subscription get(String name) {
    return table.get(name);
  }

  /** Returns the subscriptions after a name, or with null from the first, in order of name. */
  public List<Subscription> after(@Nullable String name, int limit) {
    return table.after(name, limit);
  }

  /** Returns the last error that a subscription met in a version, or null. */
  public Statuses.@Nullable Fault fault(String name) {
    return statuses.fault(name);
  }

  /** Returns the index, building it at the first call. */
  public SubscriptionIndex index() {
    SubscriptionIndex built = index;
    return built != null ? built : load();
  }

  /** Runs the writing of a batch from elsewhere, and keeps the index in step with it. */
  synchronized void follow(Batch batch, Runnable writing) {
    SubscriptionIndex built = index;
    List<String> names =
        batch.writes().stream()
            .map(SubscriptionTable::nameOf)
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    names.stream().map(table::stored).filter(Objects::nonNull).forEach(this::unindex);
    writing.run();
    if (built != null) {
      names.stream()
          .map(table::stored)
          .filter(Objects::nonNull)
          .forEach(stored -> unlessDamaged(() -> built.add(stored)));
    }
  }

  private synchronized SubscriptionIndex load() {
    if (index == null) {
      SubscriptionIndex built = new SubscriptionIndex();
      table.forEach(stored -> unlessDamaged(() -> built.add(stored)));
      index = built;
    }
    return index;
  }

  private synchronized Subscription write(Subscription given) {
    String name = given.name();
    byte[] old = table.stored(name);
    Subscription subscription = given;
    if (given.get(Setting.WEBHOOK) != null && given.get(Setting.SECRET) == null) {
      String kept = old == null ? null : SubscriptionBytes.read(old).get(Setting.SECRET);
      subscription = given.with(Setting.SECRET, kept != null ? kept : WebhookSecret.generate());
    }
    byte[] stored = SubscriptionBytes.write(subscription);
    if (Arrays.equals(old, stored)) {
      return subscription;
    }
    Batch batch = new Batch();
    table.put(batch, name, stored);
    if (old != null) {
      statuses.clear(batch, name);
    }
    store.write(batch);
    // The new form goes in before the old comes out, so that no version passes between them.
    if (index != null) {
      index.add(stored);
    }
    if (old != null) {
      unindex(old);
      deliveries.retryNow(name);
    }
    return subscription;
  }

  private void unindex(byte[] stored) {
    SubscriptionIndex built = index;
    if (built != null) {
      unlessDamaged(() -> built.remove(stored));
    }
  }

  private static void unlessDamaged(Runnable change) {
    try {
      change.run();
    } catch (DamagedStoreException e) {
      System.getLogger(Subscriptions.class.getName())
          .log(System.Logger.Level.WARNING, "a stored subscription is damaged, and is skipped");
    }
  }
}
