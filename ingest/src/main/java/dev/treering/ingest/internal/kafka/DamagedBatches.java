package dev.treering.ingest.internal.kafka;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/**
 * Tells a batch that is damaged on the broker's disk from one that was damaged on its way. The
 * broker sends its files unchecked, so only the consumer sees either, and it stays at that offset.
 */
final class DamagedBatches {
  /**
   * The consumer has no type for this failure. The same plain exception reports a codec that will
   * not load, and skipping on that would skip the whole topic.
   */
  private static final Pattern BAD_CHECKSUM =
      Pattern.compile("Record (?:batch )?for partition (\\S+)-(\\d+) at offset \\d+ is invalid");

  /** For each partition, the next offset at which a bad checksum is no accident. */
  private final Map<TopicPartition, Long> suspects = new HashMap<>();

  /** Returns the partition whose next batch fails its checksum, or null for any other failure. */
  static @Nullable TopicPartition partitionOf(KafkaException failure) {
    Matcher named = BAD_CHECKSUM.matcher(Trouble.rootMessage(failure));
    return named.lookingAt()
        ? new TopicPartition(named.group(1), Integer.parseInt(named.group(2)))
        : null;
  }

  /** Notes a bad checksum, and tells whether it is the second there or follows a lost record. */
  boolean isLost(TopicPartition partition, long offset) {
    boolean lost = suspects.getOrDefault(partition, -1L) == offset;
    suspects.put(partition, lost ? offset + 1 : offset);
    return lost;
  }
}
