package dev.treering.alerter.internal.log;

import dev.treering.alerter.Alert;
import dev.treering.diff.TreeringException;
import dev.treering.store.internal.journal.Bookmarks;
import dev.treering.store.internal.kv.Batch;
import dev.treering.store.internal.kv.Cursor;
import dev.treering.store.internal.kv.Key;
import dev.treering.store.internal.kv.KeyRange;
import dev.treering.store.internal.kv.KeyValueStore;
import dev.treering.store.internal.kv.RecordReader;
import dev.treering.store.internal.kv.RecordWriter;
import dev.treering.store.internal.kv.Space;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Every alert, oldest first. A reader that goes by position misses none. */
public final class AlertLog {
  private static final int FORMAT = 1;
  private static final int PAGE_BYTES = 8 << 20;
  private static final Key ALERTS = Key.EMPTY.tag('a');
  private static final Key BY_SUBSCRIPTION = Key.EMPTY.tag('s');
  private static final Key BY_ID = Key.EMPTY.tag('i');
  private static final Key BY_URL = Key.EMPTY.tag('u');
  private static final byte[] FLOOR = Key.EMPTY.tag('p').bytes();
  private static final byte[] NOTHING = new RecordWriter().seal();

  private final KeyValueStore store;
  private final Places positions;

  /** Goes on from the last position that the store has used. */
  public AlertLog(KeyValueStore store) {
    this(store, new Positions(lastStored(store)));
  }

  /** Takes its positions from elsewhere. */
  public AlertLog(KeyValueStore store, Places positions) {
    this.store = store;
    this.positions = positions;
  }

  /** Returns the last position that a store has used. */
  public static long lastStored(KeyValueStore store) {
    byte[] floor = store.get(Space.DELIVERY, FLOOR);
    long last = floor == null ? 0 : new RecordReader(floor).number();
    try (Cursor cursor = store.scanBackward(Space.ALERTS, ALERTS.range())) {
      return Math.max(last, cursor.next() ? Key.lastNumber(cursor.key()) : 0);
    }
  }

  /** Returns the distance between the positions of one reservation. */
  public int step() {
    return positions.step();
  }

  /** Reserves positions, and returns the first. The caller must go on to {@link #settle} it. */
  public long reserve(int count) {
    return positions.reserve(count);
  }

  /** Adds an alert to a batch, at a reserved position. */
  public void put(Batch batch, long position, Alert alert) {
    byte[] value = new RecordWriter().number(FORMAT).bytes(AlertJson.write(alert)).seal();
    batch.put(Space.ALERTS, ALERTS.number(position).bytes(), value);
    batch.put(Space.ALERTS, of(alert.subscription()).number(position).bytes(), NOTHING);
    batch.put(
        Space.ALERTS, BY_ID.text(alert.id()).bytes(), new RecordWriter().number(position).seal());
    batch.put(
        Space.ALERTS,
        BY_URL.text(alert.url()).number(alert.version()).number(position).bytes(),
        new RecordWriter().text(alert.subscription()).text(alert.id()).seal());
  }

  /** Says that a reservation's batch is committed, or never will be. */
  public void settle(long first) {
    positions.settle(first);
  }

  /** Returns the position up to which the log is complete. */
  public long end() {
    return positions.visible();
  }

  /** Returns the next alerts: at most {@code limit}, and none only at the end of the log. */
  public List<LoggedAlert> after(long position, int limit) {
    return after(null, position, limit);
  }

  /** Returns the next alerts of one subscription, or with null, of all. */
  public List<LoggedAlert> after(@Nullable String subscription, long position, int limit) {
    long end = end();
    if (position >= end) {
      return List.of();
    }
    Key prefix = of(subscription);
    KeyRange range =
        new KeyRange(prefix.number(position + 1).bytes(), prefix.number(end + 1).bytes());
    try (Cursor cursor = store.scan(Space.ALERTS, range)) {
      return page(cursor, subscription != null, limit);
    }
  }

  /** Returns the last alerts of one subscription, or with null, of all; newest first. */
  public List<LoggedAlert> latest(@Nullable String subscription, int limit) {
    KeyRange range =
        new KeyRange(of(subscription).bytes(), of(subscription).number(end() + 1).bytes());
    try (Cursor cursor = store.scanBackward(Space.ALERTS, range)) {
      return page(cursor, subscription != null, limit);
    }
  }

  /** Returns the alert at a position, or null if it has been forgotten. */
  public @Nullable LoggedAlert at(long position) {
    byte[] value = store.get(Space.ALERTS, ALERTS.number(position).bytes());
    return value == null ? null : read(position, value);
  }

  /** Finds an alert's position from its id. */
  public OptionalLong positionOf(String id) {
    byte[] value = id.indexOf(0) >= 0 ? null : store.get(Space.ALERTS, BY_ID.text(id).bytes());
    return value == null ? OptionalLong.empty() : OptionalLong.of(new RecordReader(value).number());
  }

  /** Waits for an alert after a position, and tells whether there is one. */
  public boolean await(long position, Duration wait) throws InterruptedException {
    long deadline = Positions.deadline(wait);
    long empty = position;
    while (positions.await(empty, deadline)) {
      long end = end();
      if (!after(empty, 1).isEmpty()) {
        return true;
      }
      empty = end;
    }
    return false;
  }

  /** Returns the last position that a named reader has dealt with, or 0. */
  public long cursor(String reader) {
    return Bookmarks.get(store, reader);
  }

  /** Moves a named reader's cursor. After a power cut it may lie further back. */
  public void saveCursor(String reader, long position) {
    Bookmarks.set(store, reader, position);
  }

  /** Adds to a batch the removal of the alerts that some versions of a document raised. */
  public void forget(String url, IntPredicate versions, Batch batch) {
    Key document = BY_URL.text(url);
    boolean any = false;
    try (Cursor cursor = store.scan(Space.ALERTS, document.range())) {
      while (cursor.next()) {
        if (versions.test((int) Key.numberAt(cursor.key(), document.bytes().length))) {
          long position = Key.lastNumber(cursor.key());
          RecordReader value = new RecordReader(cursor.value());
          batch.delete(Space.ALERTS, of(value.text()).number(position).bytes());
          batch.delete(Space.ALERTS, BY_ID.text(value.text()).bytes());
          batch.delete(Space.ALERTS, ALERTS.number(position).bytes());
          batch.delete(Space.ALERTS, cursor.key());
          any = true;
        }
      }
    }
    if (any) {
      // Cursors may stand on these positions, so a restart must not hand them out again.
      batch.put(Space.DELIVERY, FLOOR, new RecordWriter().number(positions.last()).seal());
    }
  }

  private List<LoggedAlert> page(Cursor cursor, boolean indirect, int limit) {
    List<LoggedAlert> page = new ArrayList<>();
    long bytes = 0;
    while (page.size() < limit && bytes < PAGE_BYTES && cursor.next()) {
      long position = Key.lastNumber(cursor.key());
      LoggedAlert alert = indirect ? at(position) : read(position, cursor.value());
      if (alert != null) {
        page.add(alert);
        bytes += alert.json().length;
      }
    }
    if (!page.isEmpty()) {
      // Nobody is told of a version that a power cut could still take back.
      store.sync();
    }
    return page;
  }

  private static LoggedAlert read(long position, byte[] value) {
    RecordReader record = new RecordReader(value);
    if (record.number() != FORMAT) {
      throw new TreeringException("an alert was stored by a newer Treering");
    }
    return new LoggedAlert(position, record.bytes());
  }

  private static Key of(@Nullable String subscription) {
    return subscription == null ? ALERTS : BY_SUBSCRIPTION.text(subscription);
  }
}
