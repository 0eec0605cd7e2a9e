package dev.treering.ingest.internal.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.treering.store.internal.kv.Key;
import dev.treering.store.internal.kv.KeyRange;
import dev.treering.store.internal.kv.Space;
import java.util.Arrays;
import java.util.zip.CRC32C;

/** Which partition has a key. It is part of the stored format. */
record Placement(int partitions) {
  /** The answer for what may be in any partition. */
  static final int ANY = -1;

  /** The partition that puts changes of the shared tables in order, and answers for them. */
  static final int FIRST = 0;

  /** Returns whether every partition has a copy of what is written to a space from outside. */
  static boolean isShared(Space space) {
    return space == Space.SUBSCRIPTIONS || space == Space.RULES || space == Space.DELIVERY;
  }

  int of(String url) {
    return ofUrlAt(url.getBytes(UTF_8), 0);
  }

  int of(Space space, byte[] key) {
    return switch (space) {
      case CATALOG, DOCUMENTS -> ofUrlAt(key, 0);
      case CHUNKS ->
          key[0] == Space.REJECTED.id() ? ofStamp(Key.numberAt(key, 2)) : ofUrlAt(key, 1);
      case FEED, REJECTED -> ofStamp(Key.lastNumber(key));
      case ALERTS -> ofAlertKey(key);
      case DELIVERY -> ANY;
      case SUBSCRIPTIONS, RULES, OUTGOING, OFFSETS -> FIRST;
    };
  }

  int of(Space space, KeyRange range) {
    return switch (space) {
      case CATALOG, DOCUMENTS -> ofRangeOfUrlAt(range, 0);
      case CHUNKS ->
          range.from().length > 0 && range.from()[0] == Space.DOCUMENTS.id()
              ? ofRangeOfUrlAt(range, 1)
              : ANY;
      case FEED, REJECTED, ALERTS, DELIVERY -> ANY;
      case SUBSCRIPTIONS, RULES, OUTGOING, OFFSETS -> FIRST;
    };
  }

  private int ofAlertKey(byte[] key) {
    return switch (key[0]) {
      case 'a', 's', 'o' -> ofStamp(Key.lastNumber(key));
      case 'u', 'f' -> ofUrlAt(key, 1);
      default -> ANY;
    };
  }

  /** A number that a user made up may name no partition, and is then missing from any. */
  private int ofStamp(long stamp) {
    return Stamps.partitionOf(stamp) % partitions;
  }

  private int ofRangeOfUrlAt(KeyRange range, int start) {
    byte[] from = range.from();
    byte[] to = range.to();
    int end = endOfText(from, start);
    boolean oneUrl =
        to != null
            && end < from.length
            && end < to.length
            && Arrays.equals(from, 0, end, to, 0, end)
            && (to[end] == 0 || (to[end] == 1 && to.length == end + 1));
    return oneUrl ? ofUrlAt(from, start) : ANY;
  }

  private int ofUrlAt(byte[] key, int start) {
    CRC32C hash = new CRC32C();
    hash.update(key, start, endOfText(key, start) - start);
    // A CRC is linear, so URLs that differ in a digit would share its low bits in a pattern.
    return (int) (((hash.getValue() * 0x9e3779b97f4a7c15L) >>> 32) % partitions);
  }

  private static int endOfText(byte[] key, int start) {
    int end = start;
    while (end < key.length && key[end] != 0) {
      end++;
    }
    return end;
  }
}
