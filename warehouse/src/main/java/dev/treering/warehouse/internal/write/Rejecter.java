package dev.treering.warehouse.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.treering.diff.internal.tree.Checksum;
import dev.treering.store.internal.journal.Received;
import dev.treering.store.internal.journal.Rejection;
import dev.treering.store.internal.journal.Rejections;
import dev.treering.store.internal.kv.KeyValueView;
import dev.treering.warehouse.internal.write.Outcome.Status;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sets crawls aside, each once however often it is replayed. */
final class Rejecter {
  private final KeyValueView store;

  Rejecter(KeyValueView store) {
    this.store = store;
  }

  /** Returns whether this very crawl has been set aside with this cause before. */
  boolean hasRejected(Crawl crawl, String cause) {
    Instant time = Admission.storable(crawl.time());
    return Rejections.contains(store, url(crawl), time, fingerprint(crawl, cause));
  }

  Outcome reject(Crawl crawl, String cause, Recording recording) {
    if (!hasRejected(crawl, cause)) {
      Received received = received(crawl);
      byte[] value = received.value();
      int bytes = value == null ? 0 : value.length;
      Instant time = Admission.storable(crawl.time());
      long fingerprint = fingerprint(crawl, cause);
      recording.journal(
          sequence -> {
            Rejection rejection = new Rejection(sequence, url(crawl), time, cause, bytes);
            Rejections.put(recording.batch(), rejection, fingerprint, received);
          });
    }
    return new Outcome(Status.REJECTED, crawl.url(), null, cause);
  }

  private static String url(Crawl crawl) {
    return Admission.objection(crawl.url()) == null ? crawl.url() : "";
  }

  private static Received received(Crawl crawl) {
    Origin origin = crawl.origin();
    return origin != null
        ? origin.received()
        : new Received(crawl.url().getBytes(UTF_8), crawl.bytes(), List.of());
  }

  private static long fingerprint(Crawl crawl, String cause) {
    long ofWords = hash((crawl.url() + '\n' + cause).getBytes(UTF_8));
    return 31 * hash(received(crawl).value()) + ofWords;
  }

  private static long hash(byte @Nullable [] bytes) {
    return bytes == null ? 0 : Checksum.of(bytes);
  }
}
