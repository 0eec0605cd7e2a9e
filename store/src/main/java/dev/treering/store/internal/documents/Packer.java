package dev.treering.store.internal.documents;

import dev.treering.store.internal.kv.Batch;
import dev.treering.store.internal.kv.Blobs;
import dev.treering.store.internal.kv.Cursor;
import dev.treering.store.internal.kv.Key;
import dev.treering.store.internal.kv.Space;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/** Moves a document's loose deltas and whole copies into packs, one pack at a time. */
public final class Packer {
  /** Less than this fits one of the host's blocks, where it compresses with its neighbours too. */
  private static final int LEAST_BYTES = 32 << 10;

  private static final int LOG_PAGE = 1000;

  private final StoredDocument document;
  private final Batch batch;
  private final Pack pack = new Pack();
  private final List<byte[]> looseKeys = new ArrayList<>();

  private Packer(StoredDocument document, Batch batch) {
    this.document = document;
    this.batch = batch;
  }

  /**
   * Adds the writing of the document's next pack to a batch.
   *
   * @return false if nothing is left that is worth packing, and so nothing was added
   */
  public static boolean packNext(StoredDocument document, Batch batch) {
    DocumentState state = document.state();
    return state.packedThrough() < state.lastNumber() && new Packer(document, batch).pack();
  }

  private boolean pack() {
    int last = fill(reopenLastPack());
    if (pack.bytes() < LEAST_BYTES && document.state().packedThrough() == 0) {
      return false;
    }
    looseKeys.forEach(loose -> Blobs.delete(document.view(), batch, Space.DOCUMENTS, loose));
    byte[] value = pack.encode();
    Key key = document.keys().packs().number(last).number(hash(value));
    Blobs.put(batch, Space.DOCUMENTS, key.bytes(), value);
    DocumentWriter writer = new DocumentWriter(document, batch);
    writer.packedThrough(last);
    writer.finish();
    return true;
  }

  /** Removes the last pack if it has room, and returns the version after which to start. */
  private int reopenLastPack() {
    List<byte[]> lastTwo = new ArrayList<>();
    try (Cursor packs =
        document.view().scanBackward(Space.DOCUMENTS, document.keys().packs().range())) {
      while (lastTwo.size() < 2 && packs.next()) {
        lastTwo.add(packs.key());
      }
    }
    int packedThrough = document.state().packedThrough();
    if (lastTwo.isEmpty()) {
      return packedThrough;
    }
    int start = lastTwo.size() == 2 ? Parts.lastVersionOf(lastTwo.get(1)) : 0;
    long[] held = {0};
    for (Part kind : Part.values()) {
      document.parts().forEach(kind, start + 1, packedThrough, (n, part) -> held[0] += part.length);
    }
    if (held[0] >= Pack.FULL_BYTES) {
      return packedThrough;
    }
    Blobs.delete(document.view(), batch, Space.DOCUMENTS, lastTwo.get(0));
    return start;
  }

  /** Adds versions until the pack is full, and returns the last number it covers. */
  private int fill(int after) {
    int last = after;
    for (List<VersionRecord> page = document.log(last, LOG_PAGE);
        !page.isEmpty();
        page = document.log(last, LOG_PAGE)) {
      for (VersionRecord version : page) {
        last = version.number();
        add(version);
        if (pack.bytes() >= Pack.FULL_BYTES) {
          return last;
        }
      }
    }
    return document.state().lastNumber();
  }

  private void add(VersionRecord version) {
    if (version.base() != 0) {
      move(version.trunk() ? Part.TRUNK_DELTA : Part.BRANCH_DELTA, version.number());
    }
    if (isKeptWhole(version)) {
      move(Part.BYTES, version.number());
      move(Part.XIDS, version.number());
    }
  }

  /** A head that was packed and has since moved on is dropped here. */
  private boolean isKeptWhole(VersionRecord version) {
    if (!version.trunk()) {
      return !version.gone() && version.branchWeight() == 0;
    }
    byte[] mark = document.keys().checkpoints().number(version.number()).bytes();
    return version.number() == document.state().trunk().head()
        || document.view().get(Space.DOCUMENTS, mark) != null;
  }

  private void move(Part kind, int number) {
    pack.add(kind, number, document.parts().get(kind, number));
    if (number > document.state().packedThrough()) {
      looseKeys.add(document.keys().parts(kind).number(number).bytes());
    }
  }

  private static long hash(byte[] value) {
    CRC32 high = new CRC32();
    CRC32C low = new CRC32C();
    high.update(value);
    low.update(value);
    return high.getValue() << Integer.SIZE | low.getValue();
  }
}
