package dev.treering.alerter.internal.log;

import dev.treering.store.internal.kv.Batch;
import dev.treering.store.internal.kv.Cursor;
import dev.treering.store.internal.kv.Key;
import dev.treering.store.internal.kv.KeyRange;
import dev.treering.store.internal.kv.KeyValueStore;
import dev.treering.store.internal.kv.RecordReader;
import dev.treering.store.internal.kv.RecordWriter;
import dev.treering.store.internal.kv.Space;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The alerts that are still to be sent. A restart reads only the lanes that hold any. */
public final class Outbox {
  private static final Key QUEUED = Key.EMPTY.tag('o');

  private final KeyValueStore store;

  /** An alert's position in the log, and when it joined the lane. */
  public record Queued(long position, Instant since) {}

  /** Works on a store's outbox. */
  public Outbox(KeyValueStore store) {
    this.store = store;
  }

  /** Returns the subscription that a write queues an alert for, or null if it does not. */
  public static @Nullable String queuedBy(Batch.Write write) {
    return write.space() == Space.ALERTS
            && write.value() != null
            && write.key()[0] == QUEUED.bytes()[0]
        ? Key.textAt(write.key(), 1)
        : null;
  }

  /** Adds to a batch the queueing of an alert. */
  public void put(Batch batch, Lane lane, long position, Instant now) {
    byte[] since = new RecordWriter().number(now.toEpochMilli()).seal();
    batch.put(Space.ALERTS, of(lane).number(position).bytes(), since);
  }

  /** Returns the first alerts of a lane after a position. */
  public List<Queued> head(Lane lane, long after, int limit) {
    List<Queued> head = new ArrayList<>();
    KeyRange range = of(lane).range().after(of(lane).number(after).bytes());
    try (Cursor cursor = store.scan(Space.ALERTS, range)) {
      while (head.size() < limit && cursor.next()) {
        Instant since = Instant.ofEpochMilli(new RecordReader(cursor.value()).number());
        head.add(new Queued(Key.lastNumber(cursor.key()), since));
      }
    }
    return head;
  }

  /** Adds to a batch the removal of one alert from a lane. */
  public void remove(Batch batch, Lane lane, long position) {
    batch.delete(Space.ALERTS, of(lane).number(position).bytes());
  }

  /** Adds to a batch the removal of all that a lane holds up to a position. */
  public void clear(Batch batch, Lane lane, long through) {
    batch.deleteAll(
        store, Space.ALERTS, of(lane).range().through(of(lane).number(through).bytes()));
  }

  /** Returns the lanes that hold an alert. */
  public List<Lane> lanes() {
    List<Lane> lanes = new ArrayList<>();
    KeyRange rest = QUEUED.range();
    while (true) {
      try (Cursor cursor = store.scan(Space.ALERTS, rest)) {
        if (!cursor.next()) {
          return lanes;
        }
        String name = Key.textAt(cursor.key(), QUEUED.bytes().length);
        String channel = Key.textAt(cursor.key(), QUEUED.text(name).bytes().length);
        Lane lane = new Lane(name, Channel.valueOf(channel));
        lanes.add(lane);
        rest = rest.after(of(lane).number(Long.MAX_VALUE).bytes());
      }
    }
  }

  /** Counts the alerts in a lane. */
  public long size(Lane lane) {
    return count(of(lane));
  }

  /** Counts the alerts in all lanes. */
  public long size() {
    return count(QUEUED);
  }

  private long count(Key prefix) {
    long count = 0;
    try (Cursor cursor = store.scan(Space.ALERTS, prefix.range())) {
      while (cursor.next()) {
        count++;
      }
    }
    return count;
  }

  private static Key of(Lane lane) {
    return QUEUED.text(lane.subscription()).text(lane.channel().name());
  }
}
