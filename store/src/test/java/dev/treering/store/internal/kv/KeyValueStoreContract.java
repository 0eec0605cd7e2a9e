package dev.treering.store.internal.kv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.treering.diff.TreeringException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What every host of the seam must do. A host's test extends it. */
public abstract class KeyValueStoreContract {
  private static final Space SPACE = Space.DOCUMENTS;

  @TempDir protected Path folder;
  private KeyValueStore store;

  /** Opens the host on a folder, which may have been used before. */
  protected abstract KeyValueStore open(Path folder);

  @BeforeEach
  void openStore() {
    store = open(folder.resolve("contract"));
  }

  @AfterEach
  void closeStore() {
    store.close();
  }

  @Test
  void aBatchAppliesItsWritesInOrder() {
    store.write(
        new Batch()
            .put(SPACE, bytes("a"), bytes("1"))
            .delete(SPACE, bytes("a"))
            .delete(SPACE, bytes("b"))
            .put(SPACE, bytes("b"), bytes("")));
    assertThat(store.get(SPACE, bytes("a"))).isNull();
    assertThat(store.get(SPACE, bytes("b"))).isEmpty();
  }

  @Test
  void spacesDoNotSeeEachOther() {
    Batch batch = new Batch();
    for (Space space : Space.values()) {
      batch.put(space, bytes(""), bytes("")).put(space, bytes("\u00ff" + space), bytes(""));
    }
    store.write(batch);
    for (Space space : Space.values()) {
      assertThat(keys(store.scan(space, KeyRange.ALL))).containsExactly("", "\u00ff" + space);
      assertThat(keys(store.scanBackward(space, KeyRange.ALL)))
          .containsExactly("\u00ff" + space, "");
    }
  }

  @Test
  void scansKeepToTheirRangeInUnsignedOrder() {
    put("a", "b", "b\0", "b\u007f", "b\u0080", "b\u00ff", "b\u00ff\u00ff", "c");
    KeyRange bs = KeyRange.prefix(bytes("b"));
    assertThat(keys(store.scan(SPACE, bs)))
        .containsExactly("b", "b\0", "b\u007f", "b\u0080", "b\u00ff", "b\u00ff\u00ff");
    assertThat(keys(store.scan(SPACE, KeyRange.prefix(bytes("b\u00ff")))))
        .containsExactly("b\u00ff", "b\u00ff\u00ff");
    assertThat(keys(store.scanBackward(SPACE, bs.after(bytes("b")).through(bytes("b\u0080")))))
        .containsExactly("b\u0080", "b\u007f", "b\0");
    assertThat(keys(store.scan(SPACE, bs.after(bytes("c"))))).isEmpty();
    assertThat(keys(store.scanBackward(SPACE, bs.through(bytes("a"))))).isEmpty();
  }

  @Test
  void numbersInKeysSortAsNumbers() {
    List<Long> numbers = List.of(Long.MIN_VALUE, -1L, 0L, 255L, 256L, Long.MAX_VALUE);
    Batch batch = new Batch();
    numbers.forEach(n -> batch.put(SPACE, Key.EMPTY.text("u").number(n).bytes(), bytes("")));
    store.write(batch.put(SPACE, Key.EMPTY.text("u2").number(1).bytes(), bytes("")));
    assertThat(keys(store.scan(SPACE, Key.EMPTY.text("u").range())))
        .map(key -> Key.lastNumber(bytes(key)))
        .isEqualTo(numbers);
  }

  @Test
  void snapshotsAndOpenCursorsIgnoreLaterBatches() {
    put("a");
    try (Snapshot snapshot = store.snapshot()) {
      Cursor early = store.scan(SPACE, KeyRange.ALL);
      store.write(new Batch().delete(SPACE, bytes("a")).put(SPACE, bytes("b"), bytes("")));
      assertThat(snapshot.get(SPACE, bytes("a"))).isNotNull();
      assertThat(keys(snapshot.scan(SPACE, KeyRange.ALL))).containsExactly("a");
      assertThat(keys(early)).containsExactly("a");
      assertThat(keys(store.scan(SPACE, KeyRange.ALL))).containsExactly("b");
    }
  }

  @Test
  void aSnapshotNeverShowsHalfABatch() {
    CompletableFuture<Void> writer =
        CompletableFuture.runAsync(
            () -> {
              for (int i = 0; i < 3000; i++) {
                byte[] value = bytes("" + i);
                store.write(
                    new Batch().put(SPACE, bytes("k"), value).put(Space.FEED, bytes("k"), value));
              }
            });
    do {
      try (Snapshot snapshot = store.snapshot()) {
        assertThat(snapshot.get(SPACE, bytes("k"))).isEqualTo(snapshot.get(Space.FEED, bytes("k")));
      }
    } while (!writer.isDone());
    writer.join();
  }

  @Test
  void whatWasSyncedIsThereAfterReopening() {
    put("kept");
    store.sync();
    store.close();
    openStore();
    assertThat(keys(store.scan(SPACE, KeyRange.ALL))).containsExactly("kept");
  }

  @Test
  void useAfterClosingIsAnErrorAndNoCrash() {
    put("a");
    Snapshot snapshot = store.snapshot();
    Cursor cursor = snapshot.scan(SPACE, KeyRange.ALL);
    store.close();
    assertThatThrownBy(cursor::next).isInstanceOf(TreeringException.class);
    assertThatThrownBy(() -> snapshot.get(SPACE, bytes("a"))).hasMessageContaining("closed");
    assertThatThrownBy(() -> put("b")).hasMessageContaining("closed");
    cursor.close();
    snapshot.close();
  }

  @Test
  void largeBlobsAreChunkedAndLeaveNothingWhenDeleted() {
    for (int length : List.of(0, Blobs.CHUNK_BYTES, Blobs.CHUNK_BYTES + 1, 3 * Blobs.CHUNK_BYTES)) {
      byte[] blob = new byte[length];
      new Random(length).nextBytes(blob);
      Batch batch = new Batch();
      Blobs.put(batch, SPACE, bytes("k"), blob);
      assertThat(batch.writes())
          .allSatisfy(write -> assertThat(write.value()).hasSizeLessThan(1_000_000));
      store.write(batch);
      assertThat(Blobs.get(store, SPACE, bytes("k"))).isEqualTo(blob);

      Batch removal = new Batch();
      Blobs.delete(store, removal, SPACE, bytes("k"));
      store.write(removal);
      assertThat(Blobs.get(store, SPACE, bytes("k"))).isNull();
      assertThat(keys(store.scan(Space.CHUNKS, KeyRange.ALL))).isEmpty();
    }
  }

  @Test
  void aRecordPutInPiecesIsTheSameWhereverAChunkEnds() {
    for (int length = Blobs.CHUNK_BYTES - 10; length <= Blobs.CHUNK_BYTES; length++) {
      byte[] last = new byte[length];
      new Random(length).nextBytes(last);
      Batch batch = new Batch();
      Blobs.put(batch, SPACE, bytes("k"), new RecordWriter().number(7).sealWith(last));
      store.write(batch);
      assertThat(Blobs.get(store, SPACE, bytes("k")))
          .isEqualTo(new RecordWriter().number(7).bytes(last).seal());
    }
  }

  private void put(String... keys) {
    Batch batch = new Batch();
    for (String key : keys) {
      batch.put(SPACE, bytes(key), bytes(key));
    }
    store.write(batch);
  }

  private static List<String> keys(Cursor cursor) {
    List<String> keys = new ArrayList<>();
    try (cursor) {
      while (cursor.next()) {
        keys.add(new String(cursor.key(), ISO_8859_1));
      }
    }
    return keys;
  }

  private static byte[] bytes(String text) {
    return text.getBytes(ISO_8859_1);
  }
}
