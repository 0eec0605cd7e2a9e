package dev.treering.store.internal.documents;

import dev.treering.store.internal.SizedCache;
import dev.treering.store.internal.Times;
import dev.treering.store.internal.kv.Blobs;
import dev.treering.store.internal.kv.Cursor;
import dev.treering.store.internal.kv.DamagedStoreException;
import dev.treering.store.internal.kv.Key;
import dev.treering.store.internal.kv.KeyRange;
import dev.treering.store.internal.kv.KeyValueView;
import dev.treering.store.internal.kv.Space;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads one document's records, on one thread. The view must not change the document meanwhile. */
public final class StoredDocument {
  private final KeyValueView view;
  private final DocumentKeys keys;
  private final DocumentState state;
  private final Parts parts;

  /** Storing a crawl asks for the same entry twice: as the current version, and as the base. */
  private @Nullable VersionRecord recent;

  StoredDocument(
      KeyValueView view,
      DocumentKeys keys,
      DocumentState state,
      SizedCache<ByteBuffer, Pack> packs) {
    this.view = view;
    this.keys = keys;
    this.state = state;
    this.parts = new Parts(view, keys, state.packedThrough(), packs);
  }

  /** Returns the document's record in the catalog. */
  public DocumentState state() {
    return state;
  }

  /** Returns whether the log has an entry. */
  public boolean exists() {
    return state.versions() > 0;
  }

  /** Returns a log entry, or null if there is none of that number. */
  public @Nullable VersionRecord find(int number) {
    byte[] value = view.get(Space.DOCUMENTS, keys.versions().number(number).bytes());
    return value == null ? null : VersionRecord.decode(number, value);
  }

  /** Returns a log entry that another record names. */
  public VersionRecord version(int number) {
    VersionRecord version = recent != null && recent.number() == number ? recent : find(number);
    if (version == null) {
      throw new DamagedStoreException("the log entry of version " + number + " is missing");
    }
    recent = version;
    return version;
  }

  /** Returns the next log entries after a number, in number order. */
  public List<VersionRecord> log(int after, int limit) {
    List<VersionRecord> log = new ArrayList<>();
    KeyRange range = keys.versions().range().after(keys.versions().number(after).bytes());
    try (Cursor cursor = view.scan(Space.DOCUMENTS, range)) {
      while (log.size() < limit && cursor.next()) {
        log.add(VersionRecord.decode((int) Key.lastNumber(cursor.key()), cursor.value()));
      }
    }
    return log;
  }

  /** Returns the last crawl at or before a time, or null. */
  public @Nullable Sighting sightingAt(Instant time) {
    return time.isBefore(state.latestCrawl())
        ? lastSighting(time, any -> true)
        : exactly(state.latestCrawl());
  }

  /** Returns the last crawl at or before a time that passes a test, or null. */
  public @Nullable Sighting lastSighting(Instant time, Predicate<Sighting> test) {
    KeyRange range =
        keys.crawls().range().through(keys.crawls().number(Times.millis(time)).bytes());
    try (Cursor cursor = view.scanBackward(Space.DOCUMENTS, range)) {
      return first(cursor, test);
    }
  }

  /** Returns the earliest crawl that passes a test, or null. */
  public @Nullable Sighting firstSighting(Predicate<Sighting> test) {
    try (Cursor cursor = view.scan(Space.DOCUMENTS, keys.crawls().range())) {
      return first(cursor, test);
    }
  }

  /** Visits every crawl, earliest first. */
  public void forEachSighting(Consumer<Sighting> visitor) {
    try (Cursor cursor = view.scan(Space.DOCUMENTS, keys.crawls().range())) {
      while (cursor.next()) {
        visitor.accept(Sighting.decode(Key.lastNumber(cursor.key()), cursor.value()));
      }
    }
  }

  /** Returns the version kept whole on the trunk whose number is nearest to a trunk version's. */
  public int nearestWhole(int number) {
    int head = state.trunk().head();
    if (number >= head) {
      return head;
    }
    KeyRange all = keys.checkpoints().range();
    byte[] key = keys.checkpoints().number(number).bytes();
    try (Cursor later = view.scan(Space.DOCUMENTS, all.startingAt(key));
        Cursor earlier = view.scanBackward(Space.DOCUMENTS, all.through(key))) {
      int above = later.next() ? (int) Key.lastNumber(later.key()) : head;
      int below = earlier.next() ? (int) Key.lastNumber(earlier.key()) : 0;
      return below > 0 && number - below < above - number ? below : above;
    }
  }

  /** Returns the bytes of a version that is kept whole. */
  public byte[] wholeBytes(int number) {
    return parts.get(Part.BYTES, number);
  }

  /** Returns the binary XID-map of a version that is kept whole. */
  public byte[] wholeXids(int number) {
    return parts.get(Part.XIDS, number);
  }

  /** Returns the binary delta that leads to a version from its base. */
  public byte[] delta(VersionRecord version) {
    return parts.get(version.trunk() ? Part.TRUNK_DELTA : Part.BRANCH_DELTA, version.number());
  }

  /** Returns the binary deltas that lead from one trunk version to a later one, in order. */
  public List<byte[]> trunkDeltas(int from, int to) {
    List<byte[]> deltas = new ArrayList<>();
    parts.forEach(Part.TRUNK_DELTA, from + 1, to, (number, delta) -> deltas.add(delta));
    return deltas;
  }

  /** Returns the bytes of all the document's values, before the host compresses any. */
  public long storedBytes() {
    return Blobs.totalBytes(view, Space.DOCUMENTS, keys.all());
  }

  KeyValueView view() {
    return view;
  }

  DocumentKeys keys() {
    return keys;
  }

  Parts parts() {
    return parts;
  }

  @Nullable Sighting exactly(Instant time) {
    byte[] value = view.get(Space.DOCUMENTS, keys.crawls().number(Times.millis(time)).bytes());
    return value == null ? null : Sighting.decode(Times.millis(time), value);
  }

  private static @Nullable Sighting first(Cursor cursor, Predicate<Sighting> test) {
    while (cursor.next()) {
      Sighting sighting = Sighting.decode(Key.lastNumber(cursor.key()), cursor.value());
      if (test.test(sighting)) {
        return sighting;
      }
    }
    return null;
  }
}
