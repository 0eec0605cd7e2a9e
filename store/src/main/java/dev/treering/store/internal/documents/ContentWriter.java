package dev.treering.store.internal.documents;

import dev.treering.store.internal.kv.Batch;
import dev.treering.store.internal.kv.Blobs;
import dev.treering.store.internal.kv.RecordWriter;
import dev.treering.store.internal.kv.Space;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Writes versions' deltas, and the whole copies that {@link Trunk} asks for. Each method returns
 * the log entry that it was given, with its place among the deltas filled in.
 */
final class ContentWriter {
  private final StoredDocument document;
  private final Batch batch;
  private final Trunk start;
  private Trunk trunk;
  private @Nullable Supplier<Whole> unwrittenHead;

  ContentWriter(StoredDocument document, Batch batch, Trunk start) {
    this.document = document;
    this.batch = batch;
    this.start = start;
    this.trunk = start;
  }

  int tip() {
    return trunk.tip();
  }

  VersionRecord root(VersionRecord entry, Supplier<Whole> whole) {
    trunk = Trunk.startingAt(entry.number());
    unwrittenHead = whole;
    return placed(entry, 0, true, 0);
  }

  VersionRecord extend(VersionRecord entry, byte[] delta, Supplier<Whole> whole) {
    int number = entry.number();
    int base = trunk.tip();
    trunk = trunk.extendedTo(number, delta, entry.bytes());
    put(Part.TRUNK_DELTA, number, delta);
    if (trunk.head() == number && trunk.headIsCheckpoint()) {
      put(number, whole.get());
      batch.put(Space.DOCUMENTS, document.keys().checkpoints().number(number).bytes(), new byte[0]);
      unwrittenHead = null;
    } else if (trunk.head() == number) {
      unwrittenHead = whole;
    }
    return placed(entry, base, true, 0);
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

  /** Replaces the head if it has moved, and returns where the trunk now ends. */
  Trunk finish() {
    if (unwrittenHead != null) {
      put(trunk.head(), unwrittenHead.get());
    }
    if (trunk.head() != start.head() && !start.headIsCheckpoint()) {
      Blobs.delete(document.view(), batch, Space.DOCUMENTS, key(Part.BYTES, start.head()));
      Blobs.delete(document.view(), batch, Space.DOCUMENTS, key(Part.XIDS, start.head()));
    }
    return trunk;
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
    Blobs.put(batch, Space.DOCUMENTS, key(kind, number), new RecordWriter().sealWith(bytes));
  }

  private byte[] key(Part kind, int number) {
    return document.keys().parts(kind).number(number).bytes();
  }
}
