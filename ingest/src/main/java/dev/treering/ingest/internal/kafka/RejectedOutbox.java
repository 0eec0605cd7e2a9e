package dev.treering.ingest.internal.kafka;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.treering.store.internal.journal.Received;
import dev.treering.store.internal.journal.Rejection;
import dev.treering.store.internal.journal.Rejections;
import dev.treering.store.internal.kv.DamagedStoreException;
import dev.treering.store.internal.kv.KeyValueView;
import dev.treering.warehouse.internal.Core;
import dev.treering.warehouse.internal.write.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.jspecify.annotations.Nullable;

/** Every record that was set aside, as it was received, with its cause. */
final class RejectedOutbox extends JournalOutbox {
  private static final String CAUSE = "cause";

  private final Consumer<String> notices;

  RejectedOutbox(Core core, Consumer<String> notices) {
    super(core, KafkaSettings.REJECTED);
    this.notices = notices;
  }

  @Override
  boolean isAddedBy(Outcome outcome) {
    return outcome.status() == Outcome.Status.REJECTED;
  }

  @Override
  List<Entry> read(long position, int limit) {
    return Rejections.after(core.store(), position, limit).stream()
        .map(
            rejection ->
                new Entry(rejection.sequence(), () -> record(core.store(), rejection, notices)))
        .toList();
  }

  static @Nullable Outgoing record(
      KeyValueView view, Rejection rejection, Consumer<String> notices) {
    Received received;
    try {
      received = Rejections.received(view, rejection.sequence());
    } catch (DamagedStoreException e) {
      notices.accept(
          "a rejected record of " + rejection.url() + " was not sent: " + e.getMessage());
      return null;
    }
    if (received == null) {
      return null;
    }
    List<Header> headers = new ArrayList<>();
    for (Received.Header header : received.headers()) {
      // A record that was mended and sent again still has its last cause.
      if (!header.name().equals(CAUSE)) {
        headers.add(new RecordHeader(header.name(), header.value()));
      }
    }
    headers.add(Outgoing.header(CAUSE, rejection.cause()));
    return new Outgoing(received.key(), received.value(), headers, () -> standIn(rejection));
  }

  private static String standIn(Rejection rejection) {
    return JsonNodeFactory.instance
        .objectNode()
        .put("url", rejection.url())
        .put("time", rejection.time().toString())
        .toString();
  }
}
