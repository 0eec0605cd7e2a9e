package dev.treering.ingest.internal.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import dev.treering.store.internal.journal.Offsets;
import dev.treering.store.internal.kv.Batch;
import dev.treering.store.internal.rocks.RocksStore;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PositionsTest {
  @Test
  void aPartitionWhoseNewLeaderLostRecordsIsReadAgainFromWhereTheLogsPart(@TempDir Path folder) {
    List<String> notices = new ArrayList<>();
    try (RocksStore store = RocksStore.open(folder)) {
      Positions positions =
          new Positions(store, new TopicDescription("crawl", false, List.of()), notices::add);
      Batch reached = new Batch();
      Offsets.put(reached, positions.source(), 0, 90);
      Offsets.put(reached, positions.source(), 1, 70);
      store.write(reached);

      positions.rewind(Map.of(new TopicPartition("crawl", 1), new OffsetAndMetadata(55)));

      assertThat(Offsets.of(store, positions.source())).isEqualTo(Map.of(0, 90L, 1, 55L));
      assertThat(notices).singleElement().asString().contains("partition 1", "offset 55");
    }
  }
}
