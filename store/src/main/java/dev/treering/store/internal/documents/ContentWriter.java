package dev.treering.store.internal.documents;

import dev.treering.store.internal.kv.Batch;
import dev.treering.store.internal.kv.Blobs;
import dev.treering.store.internal.kv.RecordWriter;
import dev.treering.store.internal.kv.Space;
import java.util.function.Supplier;

/**
 * Writes versions' deltas, and the whole copies that {@link Trunk} asks for. Each method returns
 * the log entry that it was given, with its place among the deltas filled in.
 */
final class ContentWriter {
  private final StoredDocument document;
  private final Batch batch;
  private Trunk trunk;

  ContentWriter(StoredDocument document, Batch batch, Trunk trunk) {
    this.document = document;
    this.batch = batch;
    this.trunk = trunk;
  }

  Trunk trunk() {
    return trunk;
  }

  VersionRecord root(VersionRecord entry, Whole whole) {
    trunk = Trunk.startingAt(entry.number());
    put(entry.number(), whole);
    return placed(entry, 0, true, 0);
  }

  VersionRecord extend(VersionRecord entry, byte[] delta, Supplier<Whole> whole) {
    int number = entry.number();
    Trunk before = trunk;
    trunk = before.extendedTo(number, delta, entry.bytes());
    put(Part.TRUNK_DELTA, number, delta);
    if (trunk.head() == number) {
      put(number, whole.get());
      if (trunk.headIsCheckpoint()) {
        byte[] mark = document.keys().checkpoints().number(number).bytes();
        batch.put(Space.DOCUMENTS, mark, new byte[0]);
      }
      if (!before.headIsCheckpoint()) {
        delete(Part.BYTES, before.head());
        delete(Part.XIDS, before.head());
      }
    }
    return placed(entry, before.tip(), true, 0);
  }

  VersionRecord branch(
      VersionRecord entry, VersionRecord base, byte[] delta, Supplier<Whole> whole) {
    put(Part.BRANCH_DELTA, entry.number(), delta);
    long weight = base.branchWeight() + Trunk.weight(delta);
    if (Trunk.needsCheckpoint(weight, entry.bytes())) {
      put(entry.number(), whole.get());
      weight = 0;
    }
    return placed(entry, base.number(), false, weight);
  }

  private static VersionRecord placed(VersionRecord entry, int base, boolean trunk, long weight) {
    return new VersionRecord(
        entry.number(), entry.time(), entry.late(), base, trunk, weight, entry.content());
  }

  private void put(int number, Whole whole) {
    put(Part.BYTES, number, whole.bytes());
    put(Part.XIDS, number, whole.xidMap());
  }

  private void put(Part kind, int number, byte[] bytes) {
    Blobs.put(batch, Space.DOCUMENTS, key(kind, number), new RecordWriter().bytes(bytes).seal());
  }

  private void delete(Part kind, int number) {
    Blobs.delete(document.view(), batch, Space.DOCUMENTS, key(kind, number));
  }

  private byte[] key(Part kind, int number) {
    return document.keys().parts(kind).number(number).bytes();
  }
}
