package dev.treering.ingest.internal.kafka;

import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the warehouse has committed for one outgoing topic, and how far it has been sent. */
interface Outbox {
  /**
   * One thing to send.
   *
   * @param record made only when its turn comes, as it may be large; null if there is none to send
   */
  record Entry(long position, Supplier<@Nullable Outgoing> record) {}

  String topic();

  /** The position of the last entry that the broker is known to have, or 0. */
  long bookmark();

  void saveBookmark(long position);

  /** The next entries after a position, waiting a while if there are none yet. */
  List<Entry> after(long position, int limit, Duration wait) throws InterruptedException;
}
