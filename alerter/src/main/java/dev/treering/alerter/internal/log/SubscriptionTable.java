package dev.treering.alerter.internal.log;

import dev.treering.alerter.Subscription;
import dev.treering.store.internal.kv.Batch;
import dev.treering.store.internal.kv.Cursor;
import dev.treering.store.internal.kv.Key;
import dev.treering.store.internal.kv.KeyRange;
import dev.treering.store.internal.kv.KeyValueView;
import dev.treering.store.internal.kv.Space;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The stored subscriptions, by name. */
public final class SubscriptionTable {
  private static final Key NAMES = Key.EMPTY.tag('s');

  private final KeyValueView store;

  /** Works on a store's subscriptions. */
  public SubscriptionTable(KeyValueView store) {
    this.store = store;
  }

  /** Returns the subscription that a write puts or removes, or null if it is of something else. */
  public static @Nullable String nameOf(Batch.Write write) {
    return write.space() == Space.SUBSCRIPTIONS && write.key()[0] == NAMES.bytes()[0]
        ? Key.textAt(write.key(), 1)
        : null;
  }

  /** Returns a subscription's stored form, or null. */
  public byte @Nullable [] stored(String name) {
    return name.indexOf(0) >= 0 ? null : store.get(Space.SUBSCRIPTIONS, NAMES.text(name).bytes());
  }

  /** Returns a subscription, or null. */
  public @Nullable Subscription get(String name) {
    byte[] stored = stored(name);
    return stored == null ? null : SubscriptionBytes.read(stored);
  }

  /** Returns the subscriptions after a name, or with null from the first, in order of name. */
  public List<Subscription> after(@Nullable String name, int limit) {
    KeyRange range = name == null ? NAMES.range() : NAMES.range().after(NAMES.text(name).bytes());
    List<Subscription> page = new ArrayList<>();
    try (Cursor cursor = store.scan(Space.SUBSCRIPTIONS, range)) {
      while (page.size() < limit && cursor.next()) {
        page.add(SubscriptionBytes.read(cursor.value()));
      }
    }
    return page;
  }

  /** Passes on the stored form of every subscription. */
  public void forEach(Consumer<byte[]> stored) {
    try (Cursor cursor = store.scan(Space.SUBSCRIPTIONS, NAMES.range())) {
      while (cursor.next()) {
        stored.accept(cursor.value());
      }
    }
  }

  /** Adds a subscription's stored form to a batch. */
  public void put(Batch batch, String name, byte[] stored) {
    batch.put(Space.SUBSCRIPTIONS, NAMES.text(name).bytes(), stored);
  }

  /** Adds a subscription's removal to a batch. */
  public void remove(Batch batch, String name) {
    batch.delete(Space.SUBSCRIPTIONS, NAMES.text(name).bytes());
  }
}
