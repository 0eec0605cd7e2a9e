package dev.treering.ingest.internal.kafka;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.treering.alerter.Alert;
import dev.treering.alerter.internal.log.AlertLog;
import dev.treering.alerter.internal.log.LoggedAlert;
import java.time.Duration;
import java.util.List;

/** Every alert, keyed by its subscription. */
record AlertOutbox(AlertLog log) implements Outbox {
  @Override
  public String topic() {
    return KafkaSettings.ALERTS;
  }

  @Override
  public long bookmark() {
    return log.cursor(topic());
  }

  @Override
  public void saveBookmark(long position) {
    log.saveCursor(topic(), position);
  }

  @Override
  public List<Entry> after(long position, int limit, Duration wait) throws InterruptedException {
    if (!log.await(position, wait)) {
      return List.of();
    }
    return log.after(position, limit).stream()
        .map(alert -> new Entry(alert.position(), () -> record(alert)))
        .toList();
  }

  static Outgoing record(LoggedAlert logged) {
    Alert alert = logged.alert();
    return new Outgoing(
        Outgoing.bytes(alert.subscription()), logged.json(), List.of(), () -> standIn(alert));
  }

  /** Still an alert, with all of its changes omitted. */
  private static String standIn(Alert alert) {
    ObjectNode json =
        JsonNodeFactory.instance
            .objectNode()
            .put("id", alert.id())
            .put("subscription", alert.subscription())
            .put("url", alert.url())
            .put("version", alert.version())
            .put("time", alert.time().toString());
    json.putArray("changes");
    return json.put("omitted", alert.changes().size() + alert.omitted()).toString();
  }
}
