package dev.treering.store.internal.documents;

import dev.treering.store.internal.SizedCache;
import dev.treering.store.internal.kv.Blobs;
import dev.treering.store.internal.kv.Cursor;
import dev.treering.store.internal.kv.DamagedStoreException;
import dev.treering.store.internal.kv.Key;
import dev.treering.store.internal.kv.KeyRange;
import dev.treering.store.internal.kv.KeyValueView;
import dev.treering.store.internal.kv.RecordReader;
import dev.treering.store.internal.kv.Space;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** Finds a document's deltas and whole copies, in its packs or under their own keys. */
final class Parts {
  private final KeyValueView view;
  private final DocumentKeys keys;
  private final int packedThrough;
  private final SizedCache<ByteBuffer, Pack> cache;

  Parts(
      KeyValueView view, DocumentKeys keys, int packedThrough, SizedCache<ByteBuffer, Pack> cache) {
    this.view = view;
    this.keys = keys;
    this.packedThrough = packedThrough;
    this.cache = cache;
  }

  byte[] get(Part kind, int number) {
    if (number <= packedThrough) {
      List<byte[]> found = new ArrayList<>(1);
      forEach(kind, number, number, (same, bytes) -> found.add(bytes));
      if (!found.isEmpty()) {
        return found.get(0).clone(); // The pack's own array stays in the cache.
      }
    } else {
      byte[] value = Blobs.get(view, Space.DOCUMENTS, keys.parts(kind).number(number).bytes());
      if (value != null) {
        return new RecordReader(value).bytes();
      }
    }
    throw new DamagedStoreException("the content of version " + number + " is missing");
  }

  /** Visits the parts of one kind from one version through another, in order. */
  void forEach(Part kind, int first, int last, BiConsumer<Integer, byte[]> visitor) {
    if (first <= Math.min(last, packedThrough)) {
      forEachPacked(kind, first, last, visitor);
    }
    if (first <= last && last > packedThrough) {
      Key prefix = keys.parts(kind);
      KeyRange range = new KeyRange(prefix.number(first).bytes(), prefix.number(last + 1L).bytes());
      try (Cursor cursor = view.scan(Space.DOCUMENTS, range)) {
        while (cursor.next()) {
          byte[] key = cursor.key();
          byte[] value = Blobs.resolve(view, Space.DOCUMENTS, key, cursor.value());
          visitor.accept((int) Key.lastNumber(key), new RecordReader(value).bytes());
        }
      }
    }
  }

  private void forEachPacked(Part kind, int first, int last, BiConsumer<Integer, byte[]> visitor) {
    KeyRange range = keys.packs().range().startingAt(keys.packs().number(first).bytes());
    try (Cursor cursor = view.scan(Space.DOCUMENTS, range)) {
      int reached = first - 1;
      while (reached < last && cursor.next()) {
        byte[] key = cursor.key();
        pack(key, cursor).of(kind).subMap(first, true, last, true).forEach(visitor);
        reached = lastVersionOf(key);
      }
    }
  }

  /** A pack's key ends with its hash, so a cached pack is right for any snapshot. */
  private Pack pack(byte[] key, Cursor cursor) {
    Pack pack = cache.get(ByteBuffer.wrap(key));
    if (pack == null) {
      pack = Pack.decode(Blobs.resolve(view, Space.DOCUMENTS, key, cursor.value()));
      cache.put(ByteBuffer.wrap(key), pack, pack.memory());
    }
    return pack;
  }

  static int lastVersionOf(byte[] packKey) {
    return (int) Key.numberAt(packKey, packKey.length - 2 * Long.BYTES);
  }
}
