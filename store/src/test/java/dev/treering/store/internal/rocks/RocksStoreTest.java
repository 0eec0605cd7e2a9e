package dev.treering.store.internal.rocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.treering.store.internal.kv.Batch;
import dev.treering.store.internal.kv.DamagedStoreException;
import dev.treering.store.internal.kv.KeyValueStore;
import dev.treering.store.internal.kv.KeyValueStoreContract;
import dev.treering.store.internal.kv.Space;
import dev.treering.store.internal.rocks.FolderException.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class RocksStoreTest extends KeyValueStoreContract {
  private static final byte[] KEY = {1};

  @Override
  protected KeyValueStore open(Path folder) {
    return RocksStore.open(folder);
  }

  @Test
  void tooNewTooOldAndDamagedAreThreeErrors() throws IOException {
    Path data = folder.resolve("data");
    RocksStore.open(data).close();
    Files.writeString(data.resolve("FORMAT"), "treering 2\n");
    assertRefused(data, Problem.TOO_NEW);
    Files.writeString(data.resolve("FORMAT"), "treering 0\n");
    assertRefused(data, Problem.TOO_OLD);
    Files.writeString(data.resolve("FORMAT"), "treexing 1\n");
    assertThatThrownBy(() -> RocksStore.open(data)).isInstanceOf(DamagedStoreException.class);
  }

  @Test
  void aStoreThatLostItsFilesIsDamagedAndNotNew() throws IOException {
    Path data = folder.resolve("data");
    RocksStore.open(data).close();
    Files.delete(data.resolve("store/CURRENT"));
    assertThatThrownBy(() -> RocksStore.open(data)).isInstanceOf(DamagedStoreException.class);
  }

  @Test
  void aSecondWriterIsRefusedAndAReaderIsNot() {
    Path data = folder.resolve("data");
    try (RocksStore writer = RocksStore.open(data)) {
      writer.write(new Batch().put(Space.RULES, KEY, KEY));
      assertRefused(data, Problem.IN_USE);
      try (RocksStore reader = RocksStore.openReadOnly(data)) {
        assertThat(reader.get(Space.RULES, KEY)).isEqualTo(KEY);
        assertThatThrownBy(() -> reader.write(new Batch())).hasMessageContaining("reading only");
      }
    }
  }

  @Test
  void readingMakesNoWarehouse() {
    Path data = folder.resolve("typo");
    assertThatThrownBy(() -> RocksStore.openReadOnly(data)).hasMessageContaining("no warehouse");
    assertThat(data).doesNotExist();
  }

  @Test
  void manyShortRunsLeaveFewFiles() {
    Path data = folder.resolve("data");
    for (int run = 0; run < 40; run++) {
      try (RocksStore store = RocksStore.open(data)) {
        byte[] key = {(byte) run};
        store.write(new Batch().put(Space.CATALOG, key, KEY).put(Space.FEED, key, KEY));
      }
    }
    assertThat(data.resolve("store").toFile().list()).hasSizeLessThan(25);
  }

  private static void assertRefused(Path data, Problem problem) {
    assertThatThrownBy(() -> RocksStore.open(data))
        .isInstanceOfSatisfying(
            FolderException.class, refusal -> assertThat(refusal.problem()).isEqualTo(problem));
  }
}
