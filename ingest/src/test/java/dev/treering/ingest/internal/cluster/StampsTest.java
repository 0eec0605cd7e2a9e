package dev.treering.ingest.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;

class StampsTest {
  private static final Clock STILL =
      Clock.fixed(Instant.parse("2030-01-01T00:00:00Z"), ZoneOffset.UTC);

  @Test
  void aReaderWaitsForWhatIsStampedBeforeItAndNothingIsStampedBehindIt() throws Exception {
    Stamps partition = new Stamps(STILL, 5);
    long open = partition.reserve(3);
    long reader = new Stamps(Clock.offset(STILL, Duration.ofSeconds(1)), 0).now();

    assertThat(partition.takeAlerts()).hasSize(3).allMatch(each -> Stamps.partitionOf(each) == 5);
    assertThat(partition.visible()).isLessThan(open);
    assertThat(partition.awaitCommitted(reader, System.nanoTime())).isFalse();
    partition.committed();
    assertThat(partition.awaitCommitted(reader, System.nanoTime())).isTrue();
    assertThat(partition.next()).isGreaterThan(reader).isLessThan(1L << 53);
  }
}
